//! LaTeX to MathML.

use std::sync::LazyLock;

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

use crate::problem::{Place, Problems};

/// The macros that give a term the colour of a quantity, and the classes that they become.
const QUANTITIES: [&str; 4] = ["incident", "reflected", "total", "current"];

/// math-core cannot write a class, so each macro sets a colour that stands for one, and [`convert`] swaps them.
static CONVERTER: LazyLock<Result<LatexToMathML, String>> = LazyLock::new(|| {
    let define = |(index, name)| (String::from(name), format!(r"{{\color[RGB]{{1,2,{index}}}#1}}"));
    let macros = QUANTITIES.into_iter().enumerate().map(define).collect();
    LatexToMathML::new(MathCoreConfig { macros, ..MathCoreConfig::default() })
        .map_err(|(error, ..)| error.error_message())
});

/// A `<math>` element; or nothing, and a report of the line at fault.
pub(crate) fn mathml(latex: &str, display: MathDisplay, place: Place, problems: &Problems) -> String {
    convert(latex, display).unwrap_or_else(|(offset, message)| {
        problems.error(place.within(latex, offset), format!("bad LaTeX: {message}"));
        String::new()
    })
}

/// The rows of a formula that is one `aligned`. Any other formula is a single row.
pub(crate) fn rows(latex: &str) -> Vec<&str> {
    let inside = latex.trim().strip_prefix(r"\begin{aligned}").and_then(|rest| rest.strip_suffix(r"\end{aligned}"));
    let Some(inside) = inside else { return vec![latex] };
    let (mut rows, mut start) = (Vec::new(), 0);
    for (end, mark) in inside.match_indices(r"\\") {
        let row = &inside[start..end];
        // A matrix has rows of its own.
        if row.matches(r"\begin").count() == row.matches(r"\end").count() {
            rows.push(row);
            start = end + mark.len();
        }
    }
    rows.push(&inside[start..]);
    rows
}

/// An error comes with its byte offset in `latex`.
fn convert(latex: &str, display: MathDisplay) -> Result<String, (usize, String)> {
    if let Some(offset) = latex.find('$') {
        return Err((offset, "maths inside `\\text` is not available: close the text first".into()));
    }
    if let Some(offset) = latex.find("\\color") {
        return Err((offset, format!("a fixed colour cannot follow the theme: use \\{}", QUANTITIES.join(", \\"))));
    }
    let converter = CONVERTER.as_ref().map_err(|message| (0, message.clone()))?;
    let converted = converter.convert_with_local_state(latex, display);
    let mathml = converted.map_err(|error| (error.0.start, error.error_message()))?.mathml;
    if mathml.contains("<menclose") {
        return Err((0, "Chromium would show a cancelled term without its stroke".into()));
    }
    let mathml = mathml.replace("<mo>′</mo>", r#"<mo class="prime">′</mo>"#);
    Ok(QUANTITIES.iter().enumerate().fold(mathml, |mathml, (index, class)| {
        mathml.replace(&format!(r#"style="color:#01020{index};""#), &format!(r#"class="{class}""#))
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_colour_macro_becomes_a_class_on_its_argument_alone() {
        for class in QUANTITIES {
            let mathml = convert(&format!(r"\{class}{{a}} b"), MathDisplay::Inline).unwrap();
            assert_eq!(mathml, format!(r#"<math><mrow class="{class}"><mi>a</mi></mrow><mi>b</mi></math>"#));
        }
    }

    #[test]
    fn no_fixed_colour_is_left_wherever_a_macro_stands() {
        let latex = r"\sqrt{\total{V}} + \frac{\reflected{V_2}}{\incident{V_1 \current{I}}} + \total{V}^2";
        let mathml = convert(latex, MathDisplay::Block).unwrap();
        assert_eq!((mathml.matches("class=").count(), mathml.matches("color").count()), (5, 0), "{mathml}");
    }
}
