//! The page with a blank Smith chart, to print or to save.

use std::rc::Rc;

use leptos::prelude::*;
use plot::{Grid, Ink, Smith, Theme};

use super::{PrintButton, picture_url};
use crate::{
    browser::files,
    widgets::{Icon, Page, Tool},
};

/// Each with its name in the address.
const GRIDS: [(&str, Grid); 3] = [("z", Grid::Impedance), ("y", Grid::Admittance), ("zy", Grid::Both)];

pub(super) fn page(page: &Rc<Page>) -> AnyView {
    let (lang, weak) = (page.route().lang, Rc::downgrade(page));
    let named = |route: &crate::address::Route| {
        GRIDS.into_iter().find(|own| route.query.get("grid") == Some(own.0)).unwrap_or(GRIDS[0])
    };
    let chosen = RwSignal::new(named(&page.route()));
    page.on_revisit(Box::new(move |route| _ = chosen.try_set(named(route))));
    let heading = lang.pick("A blank Smith chart", "白紙のスミスチャート");
    page.set_title(heading);
    let svg = Memo::new(move |_| {
        // The screen's greys would be lost in a photocopy.
        let colour =
            |ink| if matches!(ink, Ink::Muted | Ink::Axis) { "#000".into() } else { Ink::css(ink, Theme::Light) };
        let grid = chosen.get().1;
        Smith::blank(grid, lang).svg_in(&colour, Smith::title(grid, lang))
    });
    let choice = |own: (&'static str, Grid)| {
        let weak = weak.clone();
        let choose = move |_| {
            chosen.set(own);
            weak.upgrade().inspect(|page| page.set("grid", own.0));
        };
        view! { <label><input type="radio" name="grid" value=own.0 prop:checked=move || chosen.get() == own on:change=choose />{Smith::title(own.1, lang)}</label> }
    };
    let save =
        move || files::save_text(&["smith-chart-", chosen.get_untracked().0, ".svg"].concat(), &svg.get_untracked());
    view! {
        <article class="practice homework">
            <div class="unprinted">
                <h1>{heading}</h1>
                <div class="chooser">
                    <div class="options" role="radiogroup" aria-label=lang.pick("Grid", "目盛")>{GRIDS.map(choice)}</div>
                    <PrintButton lang />
                    <Tool name="save-svg" icon=Icon::SAVE label=lang.pick("Save as SVG", "SVG で保存") on_click=save />
                </div>
            </div>
            <img class="blank-chart" width="1080" height="1420" src=move || picture_url(&svg.read()) alt=move || Smith::title(chosen.get().1, lang) />
        </article>
    }
    .into_any()
}
