//! Markup and formulas as elements. Text goes in as text nodes, never as HTML.

use leptos::prelude::*;
use notation::{
    formula::Node,
    markup::{self, Level},
};
use web_sys::Element;

/// A line of markup.
pub(crate) fn rich(markup: &str) -> AnyView {
    let run = |run: markup::Run| {
        let class = match (run.level, run.italic) {
            (Level::Base, false) => None,
            (Level::Base, true) => Some("var"),
            (Level::Sub, false) => Some("sub"),
            (Level::Sub, true) => Some("sub var"),
            (Level::Sup, false) => Some("sup"),
            (Level::Sup, true) => Some("sup var"),
        };
        view! { <span class=class>{run.text}</span> }
    };
    markup::runs(markup).into_iter().map(run).collect_view().into_any()
}

/// Formulas side by side as MathML, wrapping between them. They follow the signals that `pieces` reads.
pub(crate) fn formula(pieces: Box<dyn Fn() -> Vec<String>>) -> AnyView {
    let holder = NodeRef::<leptos::html::Div>::new();
    Effect::new(move |shown: Option<Vec<Node>>| {
        let piece = |formula: &String| Node { tag: "math", ..Node::parse(formula) };
        let (Some(holder), wanted) = (holder.get(), pieces().iter().map(piece).collect::<Vec<_>>()) else {
            return Vec::new();
        };
        update(&holder, &shown.unwrap_or_default(), &wanted);
        wanted
    });
    view! { <div class="formula" node_ref=holder></div> }.into_any()
}

/// Changes the children of `parent` from `shown` to `wanted`. While a slider moves, that is a few numbers.
fn update(parent: &Element, shown: &[Node], wanted: &[Node]) -> Option<()> {
    let same_shape = |(a, b): (&Node, &Node)| (a.tag, a.class, a.is_italic()) == (b.tag, b.class, b.is_italic());
    if shown.len() != wanted.len() || !shown.iter().zip(wanted).all(same_shape) {
        parent.set_text_content(None);
        return wanted.iter().try_for_each(|node| append(parent, node));
    }
    let mut child = parent.first_element_child();
    for (old, new) in shown.iter().zip(wanted) {
        let element = child?;
        if old.text != new.text {
            element.set_text_content(Some(&new.text));
        }
        update(&element, &old.children, &new.children);
        child = element.next_element_sibling();
    }
    Some(())
}

fn append(parent: &Element, node: &Node) -> Option<()> {
    let element = document().create_element_ns(Some("http://www.w3.org/1998/Math/MathML"), node.tag).ok()?;
    element.set_text_content(Some(&node.text));
    let attribute = match (node.tag, node.text.as_str()) {
        ("math", _) => Some(("displaystyle", "true")),
        ("mi", _) if !node.is_italic() => Some(("mathvariant", "normal")),
        ("mo", "(" | ")") => Some(("stretchy", "false")),
        // A piece that starts with a relation goes on from the one before.
        ("mo", "=" | "≈") => Some(("form", "infix")),
        _ => Some(("class", node.class)).filter(|class| !class.1.is_empty()),
    };
    if let Some((name, value)) = attribute {
        element.set_attribute(name, value).ok()?;
    }
    node.children.iter().try_for_each(|child| append(&element, child))?;
    parent.append_child(&element).ok().map(drop)
}
