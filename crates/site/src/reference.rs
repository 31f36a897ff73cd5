//! The reference of every figure's parameters and outputs, `docs/figures.md`, made from the registry.

use figures::{Figure, Kind, Readout, Role, Session, Spec};
use notation::{Lang, markup::plain};

use crate::{catalog::Catalog, html::each};

const OPENING: &str = "# Figure reference

`cargo run -p telegrapher-site -- reference > docs/figures.md` writes this page from the registry.

A figure's address is `#/<en|ja>/<topic>/<figure>?<parameter>=<value>&…`; see [addresses](addresses.md). A figure that
moves also takes `t`, from 0 to 1, and then opens paused at that point of its loop.

`show=` takes a figure's parts and outputs, and three names that every figure has: `handles` for all that can be dragged or
pressed on the picture, `readouts` for all outputs, and `equation`. Naming something that lies on a panel shows that panel too.
";

/// The page, as Markdown.
pub fn markdown() -> String {
    OPENING.to_owned() + &each(Catalog::registered().0, |(topic, figure)| section(topic, figure))
}

fn section(topic: &str, figure: &'static Figure) -> String {
    let parameters = each(figure.params, |spec| {
        let default = spec.write(&spec.default_value());
        let default = if default.is_empty() { "empty".into() } else { format!("`{default}`") };
        format!("| `{}` | {} | {default} | {} |\n", spec.name, cell(spec.label.en), accepted(spec))
    });
    let outputs = each(outputs(figure), |readout| {
        format!("| `{}` | {} | {} |\n", readout.name, cell(&readout.label), cell(&readout.text))
    });
    let parts = each(figure.parts, |part| {
        let role = match part.role {
            Role::Panel { .. } => "A panel".into(),
            Role::Overlay(panel) => format!("On `{panel}`"),
            Role::Detail => "On each panel".into(),
        };
        format!("| `{}` | {} | {role} |\n", part.name, cell(part.title.en))
    });
    format!(
        "\n## `{topic}/{}`\n\n{}{}.\n\n| Parameter | Meaning | Default | Takes |\n|---|---|---|---|\n{parameters}\n\
         | Output | Meaning | Example |\n|---|---|---|\n{outputs}\n\
         | Part | Shows | Is |\n|---|---|---|\n{parts}",
        figure.name,
        plain(figure.title.en).trim_end_matches('?'),
        if figure.clock.is_some() { " (moves)" } else { "" },
    )
}

fn cell(markup: &str) -> String {
    plain(markup).replace('|', "\\|").replace('\u{a0}', " ")
}

fn accepted(spec: &Spec) -> String {
    match spec.kind {
        Kind::Code { .. } => "text that the figure writes".into(),
        _ => cell(
            spec.wanted(Lang::En).trim_start_matches("Enter ").trim_start_matches("Use one of: ").trim_end_matches('.'),
        ),
    }
}

/// The readouts of every state that a preset or an option leads to, each once.
fn outputs(figure: &'static Figure) -> Vec<Readout> {
    let mut outputs: Vec<Readout> = Vec::new();
    for readout in
        figure.showcase().iter().flat_map(|values| Session::placed(figure, Lang::En, values).report().readouts)
    {
        if outputs.iter().all(|known| known.name != readout.name) {
            outputs.push(readout);
        }
    }
    outputs
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_committed_page_is_current() {
        let committed = include_str!("../../../docs/figures.md");
        assert!(committed == super::markdown(), "run: cargo run -p telegrapher-site -- reference > docs/figures.md");
    }
}
