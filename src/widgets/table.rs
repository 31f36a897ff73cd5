//! A table of controls.

use leptos::prelude::*;

use super::{
    Rich,
    controls::{Handle, Members, Named, any_control},
};

#[component]
pub(super) fn Table(handle: Handle, headings: Vec<String>) -> impl IntoView {
    let cell = |content: AnyView| view! { <td>{content}</td> }.into_any();
    let heading = |text: String| {
        if text.is_empty() { cell(().into_any()) } else { view! { <th scope="col"><Rich text /></th> }.into_any() }
    };
    let row = |group| {
        let item = |handle| view! { <td>{any_control(handle)}</td> }.into_any();
        view! { <tr><Members group item /></tr> }.into_any()
    };
    let name = headings.join(" ");
    let table = view! {
        <table>
            <thead><tr>{headings.into_iter().map(heading).collect_view()}</tr></thead>
            <tbody><Members group=handle item=row /></tbody>
        </table>
    };
    view! { <Named class="table" name content=table.into_any() /> }
}
