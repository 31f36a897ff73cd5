//! A scene as an SVG file.

use notation::{fill, markup::escape_xml};

use crate::{FONT_FAMILY, Ink, Label, Layer, MATH_FAMILY, Mark, Pen, Point, Scene, Theme};

impl Scene {
    /// The drawing as a self-contained SVG document with this title. Text stays text.
    pub fn svg(&self, theme: Theme, title: &str) -> String {
        let mut svg = fill(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1\" height=\"%2\" viewBox=\"0 0 %1 %2\" xml:lang=\"%3\" \
             font-family=\"%4\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>%5</title>\n\
             <rect width=\"%1\" height=\"%2\" fill=\"%6\"/>\n",
            &[
                &number(self.area.width()),
                &number(self.area.height()),
                self.lang.code(),
                FONT_FAMILY,
                &escape_xml(title),
                &Ink::Paper.css(theme),
            ],
        );
        for behind in [true, false] {
            for (_, mark) in self.marks.iter().filter(|(layer, _)| (*layer == Layer::Grid) == behind) {
                svg.push_str(&match mark {
                    Mark::Path(points, pen) => shape(
                        "<polyline points=\"%1\" fill=\"none\" stroke=\"%2\" opacity=\"%3\" stroke-width=\"%4\" stroke-dasharray=\"%5\"/>\n",
                        points,
                        *pen,
                        theme,
                    ),
                    Mark::Fill(points, pen) => shape("<polygon points=\"%1\" fill=\"%2\" opacity=\"%3\"/>\n", points, *pen, theme),
                    Mark::Text(label) => text(label, theme),
                });
            }
        }
        svg + "</svg>\n"
    }
}

fn number(value: f64) -> String {
    ((value * 100.0).round() / 100.0).to_string()
}

fn shape(template: &str, points: &[Point], pen: Pen, theme: Theme) -> String {
    let points: Vec<String> = points.iter().map(|point| [number(point.x), number(point.y)].join(",")).collect();
    let dashes = pen.dash.pattern().map_or("none".into(), |pattern| pattern.map(number).join(" "));
    fill(template, &[&points.join(" "), &pen.ink.css(theme), &number(pen.alpha), &number(pen.width), &dashes])
}

fn text(label: &Label, theme: Theme) -> String {
    let (mut spans, mut y) = (String::new(), label.at.y);
    for run in &label.runs {
        let (size, baseline) = label.setting(run);
        let italic =
            if run.italic { fill(" font-style=\"italic\" font-family=\"%1\"", &[MATH_FAMILY]) } else { String::new() };
        let values: [&str; 4] = [&number(baseline - y), &number(size), &italic, &escape_xml(&run.text)];
        spans.push_str(&fill("<tspan dy=\"%1\" font-size=\"%2\"%3>%4</tspan>", &values));
        y = baseline;
    }
    let element = |paint: &str| {
        let anchor = ["start", "middle", "end"][label.font.align as usize];
        let weight = if label.font.bold { "600" } else { "400" };
        fill(
            "<text x=\"%1\" y=\"%2\" text-anchor=\"%3\" font-weight=\"%4\" xml:space=\"preserve\" %5>%6</text>\n",
            &[&number(label.at.x), &number(label.at.y), anchor, weight, paint, &spans],
        )
    };
    let halo = label.font.halo.then(|| element(&fill("stroke=\"%1\" stroke-width=\"3.5\"", &[&Ink::Paper.css(theme)])));
    halo.unwrap_or_default() + &element(&fill("fill=\"%1\"", &[&label.font.ink.css(theme)]))
}
