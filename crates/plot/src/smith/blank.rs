//! A whole page of Smith chart, to work on with a pencil and compasses.

use notation::{Lang, show};
use physics::{
    Complex, level,
    smith::{Circle, rim_at},
};

use super::{Grid, Smith};
use crate::{Ink, Point, Rect, Scene, pt, text_width};

/// In the proportions of what A4 and Letter can both print.
const PAGE: (f64, f64) = (1080.0, 1420.0);
const RADIUS: f64 = 420.0;
/// From the rim to the ring of the wavelengths toward the load.
const OUTER_RING: f64 = Smith::RING + 44.0;

impl Smith {
    /// A page with `grid`, the scales round its rim, and under it those that are read with its radius.
    pub fn blank(grid: Grid, lang: Lang) -> Scene {
        let mut scene = Scene::new(PAGE.0, PAGE.1, lang);
        let area = Rect::new(0.0, 70.0, PAGE.0, 70.0 + PAGE.0);
        Self { scales: true, is_printed: true, reach: PAGE.0 / 2.0 / RADIUS, ..Self::new(grid) }.draw(&mut scene, area);
        toward_load(&mut scene, area.centre());
        radial_scales(&mut scene, pt(area.centre().x, area.bottom + 130.0), lang);

        scene.text(pt(20.0, 24.0), Self::title(grid, lang), Ink::Text.font().large().bold().left());
        let blanks = [(400.0, 790.0, lang.pick("Name", "氏名")), (810.0, 930.0, "$Z_0$"), (950.0, 1060.0, "$f$")];
        for (left, right, label) in blanks {
            scene.text(pt(left, 24.0), label, Ink::Text.font().left());
            scene.line(pt(left, 36.0), pt(right, 36.0), Ink::Axis.pen().thin());
        }
        let key = lang.pick(
            "From the rim outward: the angle of $Γ$ in degrees; wavelengths toward the source (clockwise); wavelengths toward the load.",
            "外周の目盛は内側から、$Γ$ の偏角（度）、電源側への波長（時計回り）、負荷側への波長（反時計回り）です。",
        );
        scene.text(pt(area.centre().x, area.bottom + 24.0), key, Ink::Text.font());
        scene.finish();
        scene
    }

    /// What a chart with `grid` is called.
    pub fn title(grid: Grid, lang: Lang) -> &'static str {
        match grid {
            Grid::Impedance => lang.pick("Impedance chart (Z)", "インピーダンスチャート（Z）"),
            Grid::Admittance => lang.pick("Admittance chart (Y)", "アドミタンスチャート（Y）"),
            Grid::Both => lang.pick("Immittance chart (Z and Y)", "イミタンスチャート（Z と Y）"),
        }
    }
}

fn toward_load(scene: &mut Scene, centre: Point) {
    let (pen, font) = (Ink::Axis.pen().thin(), Ink::Text.font().small());
    scene.ring(centre, RADIUS + OUTER_RING, pen);
    for step in 0..500 {
        let wavelengths = f64::from(step) / 1000.0;
        let direction: Complex = rim_at(-wavelengths);
        let at = |out: f64| centre + pt(direction.re, -direction.im) * (RADIUS + OUTER_RING + out);
        scene.line(
            at(0.0),
            at(if step % 10 == 0 {
                6.0
            } else if step % 5 == 0 {
                4.0
            } else {
                2.5
            }),
            pen,
        );
        if step % 10 == 0 {
            let number = show::number(wavelengths);
            scene.text(
                at(9.0 + 6.0 * direction.im.abs() + text_width(&number, font) / 2.0 * direction.re.abs()),
                &number,
                font,
            );
        }
    }
}

/// A name, −1 for the left side or 1 for the right, the values to tick, and the |Γ| of a value.
type Scale<'a> = (&'a str, f64, &'a [f64], fn(f64) -> f64);

/// Each runs from the chart's centre to its rim. `top` is under the centre.
fn radial_scales(scene: &mut Scene, top: Point, lang: Lang) {
    let steps = |step: f64, count: u32| (0..=count).map(|index| f64::from(index) * step).collect::<Vec<_>>();
    let vswr = [1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2.0, 2.25, 2.5, 2.75, 3.0, 3.5, 4.0, 4.5, 5.0, 7.0, 10.0, 15.0];
    let vswr = [&vswr[..], &[20.0, 40.0, f64::INFINITY]].concat();
    let loss =
        [steps(0.5, 12), vec![7.0, 8.0, 9.0, 10.0, 11.0, 12.0, 13.0, 15.0, 17.0, 20.0, 25.0, 30.0, 40.0]].concat();
    let per_cent = [
        0.0, 0.5, 1.0, 2.0, 5.0, 7.5, 10.0, 15.0, 20.0, 25.0, 30.0, 35.0, 40.0, 45.0, 50.0, 55.0, 60.0, 65.0, 70.0,
        75.0, 80.0, 85.0, 90.0, 95.0, 100.0,
    ];
    let scales: [Scale; 4] = [
        ("VSWR", -1.0, &vswr, |vswr| if vswr.is_finite() { Circle::of_vswr(vswr).radius } else { 1.0 }),
        (lang.pick("Reflection coefficient $|Γ|$", "反射係数の大きさ $|Γ|$"), 1.0, &steps(0.05, 20), |size| {
            size
        }),
        (lang.pick("Return loss (dB)", "リターンロス（dB）"), -1.0, &loss, |db| level::amplitude_ratio(-db)),
        (lang.pick("Reflected power (%)", "反射される電力（%）"), 1.0, &per_cent, |share| {
            Circle::of_absorption(1.0 - share / 100.0).radius
        }),
    ];
    let pen = Ink::Text.pen().thin();
    for (index, (name, side, values, radius)) in scales.into_iter().enumerate() {
        let at = |size: f64, down: f64| top + pt(side * size * RADIUS, (index / 2) as f64 * 84.0 + down);
        scene.line(at(0.0, 0.0), at(1.0, 0.0), pen);
        // The two halves share the centre, so the numbers of one stand above the line and those of the other below.
        scene.text(at(0.5, side * 34.0 - side.max(0.0) * 52.0), name, Ink::Text.font());
        for (count, &value) in values.iter().enumerate() {
            let is_numbered = count % 2 == 0;
            scene.line(at(radius(value), 0.0), at(radius(value), side * if is_numbered { 8.0 } else { 4.0 }), pen);
            if is_numbered {
                scene.text(at(radius(value), side * 16.0), &show::number(value), Ink::Text.font().small());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Where each label with this text is, from the chart's centre, in radii.
    fn places(scene: &Scene, text: &str) -> Vec<Point> {
        let labels =
            scene.labels().filter(|label| label.runs.iter().map(|run| run.text.as_str()).collect::<String>() == text);
        labels.map(|label| (label.at - pt(540.0, 610.0)) * RADIUS.recip()).collect()
    }

    #[test]
    fn the_scales_agree_with_the_chart() {
        let scene = Smith::blank(Grid::Impedance, Lang::En);
        let is_under = |text, x: f64| places(&scene, text).iter().any(|at| at.y > 1.4 && (at.x - x).abs() < 1e-3);
        assert!(is_under("3", -0.5) && is_under("20", -0.1) && is_under("0.5", 0.5) && is_under("10", 0.316));
        // 0.1 λ from the short is above the axis toward the source, and below it toward the load.
        let outside = |at: &&Point| (1.06..1.3).contains(&at.length());
        let tenths = places(&scene, "0.1");
        let rings: Vec<_> =
            tenths.iter().filter(outside).map(|at| (at.x < 0.0, at.y < 0.0, at.length() > 1.17)).collect();
        assert!(
            rings.len() == 2 && rings.contains(&(true, true, false)) && rings.contains(&(true, false, true)),
            "{rings:?}"
        );
    }

    #[test]
    fn no_labels_collide() {
        for (grid, lang) in [(Grid::Impedance, Lang::En), (Grid::Admittance, Lang::Ja), (Grid::Both, Lang::Ja)] {
            assert_eq!(Smith::blank(grid, lang).collisions(0.0), [""; 0]);
        }
    }
}
