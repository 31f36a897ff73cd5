//! A scene as an SVG file.

use notation::{fill, markup::escape_xml};

use crate::{FONT_FAMILY, Ink, Label, Layer, MATH_FAMILY, Mark, Pen, Point, Scene, Theme, pt, simplify::simplified};

impl Scene {
    /// The drawing as a self-contained SVG document with this title. Text stays text.
    pub fn svg(&self, theme: Theme, title: &str) -> String {
        self.svg_in(&|ink| ink.css(theme), title)
    }

    /// The same with each ink as `colour` spells it, such as a CSS variable.
    pub fn svg_in(&self, colour: &dyn Fn(Ink) -> String, title: &str) -> String {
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
                &colour(Ink::Paper),
            ],
        );
        for behind in [true, false] {
            for (_, mark) in self.marks.iter().filter(|(layer, _)| (*layer == Layer::Grid) == behind) {
                svg.push_str(&match mark {
                    Mark::Path(points, pen) => {
                        let dashes = pen.dash.pattern().map(|pattern| pattern.map(number).join(" "));
                        let dashes = dashes.map(|dashes| fill(" stroke-dasharray=\"%1\"", &[&dashes]));
                        let values: [&str; 3] = [&colour(pen.ink), &number(pen.width), &dashes.unwrap_or_default()];
                        shape(points, *pen, &fill("fill=\"none\" stroke=\"%1\" stroke-width=\"%2\"%3", &values))
                    }
                    Mark::Fill(points, pen) => shape(points, *pen, &fill("fill=\"%1\"", &[&colour(pen.ink)])),
                    Mark::Text(label) => text(label, colour),
                });
            }
        }
        svg + "</svg>\n"
    }
}

fn number(value: f64) -> String {
    ((value * 100.0).round() / 100.0).to_string()
}

/// Each point is a step from the one before, in tenths of a pixel. That compresses to a third of their places.
fn shape(points: &[Point], pen: Pen, paint: &str) -> String {
    let (mut steps, mut last) = (Vec::new(), Point::default());
    for point in simplified(points, 0.1) {
        let at = pt((point.x * 10.0).round(), (point.y * 10.0).round());
        steps.extend([at.x - last.x, at.y - last.y].map(|tenths| number(tenths / 10.0)));
        last = at;
    }
    fill("<path %1 opacity=\"%2\" d=\"m%3\"/>\n", &[paint, &number(pen.alpha), &steps.join(" ").replace(" -", "-")])
}

fn text(label: &Label, colour: &dyn Fn(Ink) -> String) -> String {
    let (mut spans, mut y) = (String::new(), label.at.y);
    for run in label.runs.iter() {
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
    let halo = label.font.halo.then(|| element(&fill("stroke=\"%1\" stroke-width=\"3.5\"", &[&colour(Ink::Paper)])));
    halo.unwrap_or_default() + &element(&fill("fill=\"%1\"", &[&colour(label.font.ink)]))
}
