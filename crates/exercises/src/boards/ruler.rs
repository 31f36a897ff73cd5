//! A line with a marker to put on it.

use figures::prelude::*;

use super::{Board, Posed};
use crate::values::Values;

/// What a kind says about its line. The line's length is the problem's value `s`.
pub struct Ruler {
    /// Whether distances are wavelengths from a load, rather than metres from a source.
    pub(crate) from_load: bool,
    /// The name and unit of the curve that explains the answer.
    pub(crate) quantity: (Text, Unit),
    /// That curve at a distance.
    pub(crate) curve: fn(&Values, f64) -> f64,
}

pub(super) static MARK: Param<f64> =
    Param::real("mark", text("Marker", "マーカー"), Unit::NONE, 0.0).limits(0.0, 1e3).in_panel();

pub(super) static FIGURE: Figure = Figure {
    name: "ruler",
    title: text("A line with a marker", "線路とマーカー"),
    params: &[&MARK.spec],
    height: Height { wide: 230.0, narrow: 230.0 },
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

impl Ruler {
    pub(super) fn unit(&self) -> Unit {
        if self.from_load { Unit::WAVELENGTH } else { Unit::METRE }
    }

    fn axis(&self, lang: Lang, span: f64) -> Axis {
        if self.from_load {
            Axis::linear(lang.pick("Distance from the load, $x$", "負荷からの距離 $x$"), self.unit(), span, 0.0)
        } else {
            Axis::linear(lang.pick("Distance from the source, $x$", "電源からの距離 $x$"), self.unit(), 0.0, span)
        }
    }
}

struct Marked {
    ruler: &'static Ruler,
    span: f64,
    mark: f64,
    /// Once it may be shown: the curve that explains the answer, and the answer's point on it.
    solution: Option<(Vec<Point>, Point)>,
}

/// `None` until a problem is posed.
type Model = Option<Marked>;

fn model(state: &State) -> Model {
    let posed = state.recall::<Posed>();
    let Some(Board::Ruler(ruler)) = posed.board else { return None };
    let (span, point) = (posed.values.real('s'), |x| pt(x, (ruler.curve)(&posed.values, x)));
    let solution = posed.open.then(|| (samples(0.0, span, 160).map(point).collect(), point(posed.values.real('a'))));
    Some(Marked { ruler, span, mark: state.get(&MARK), solution })
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let Some(Marked { ruler, span, mark, .. }) = *model else { return };
    let [span, mark] = [span, mark].map(|x| show::quantity(x, ruler.unit()));
    let end = if ruler.from_load {
        state.lang.pick("the load, at its right end", "右端の負荷")
    } else {
        state.lang.pick("the source, at its left end", "左端の電源")
    };
    report.describe(
        "The line is %1 long. The marker is %2 from %3.",
        "長さ %1 の線路です。マーカーは%3から %2 の位置にあります。",
        &[&span, &mark, end],
    );
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let Some(Marked { ruler, span, mark, ref solution }) = *model else { return };
    let lang = state.lang;
    // Until the answer is out, the top of the scale must not give it away.
    let top = if ruler.quantity.1 == Unit::DEGREE { 360.0 } else { 1.0 + f64::from(u8::from(ruler.from_load)) };
    let name = ruler.quantity.0.of(lang);
    let y = Axis::linear(name, ruler.quantity.1, 0.0, top).step(top / 2.0);
    let (circuit, below) = Rect { right: stage.area().right - 12.0, ..stage.area() }.split_top(60.0);
    let plot = Plot::new(stage, below, &ruler.axis(lang, span), &y);
    let line = Rect::new(plot.area.left, circuit.top + 24.0, plot.area.right, circuit.top + 56.0);
    draw_line(stage, line, ruler.from_load);
    if state.recall::<Posed>().is_printed {
        return;
    }
    if let Some((curve, answer)) = solution {
        plot.curve(stage, Series::new(name, Ink::Total.pen().thick()), curve.clone());
        plot.dot(stage, *answer, Ink::Total);
    }

    let x = plot.x(mark);
    stage.line(pt(x, plot.area.top), pt(x, plot.area.bottom), Ink::Accent.pen());
    let at = pt(x.max(46.0).min(stage.area().right - 46.0), circuit.top + 11.0);
    stage.text(at, &fill("$x$ = %1", &[&show::quantity(mark, ruler.unit())]), Ink::Accent.font());
    let moved = move |state: &mut State, to: Point| state.set(&MARK, show::round(plot.value(to).x, 3));
    stage.area_grip(Rect { top: line.top, ..plot.area }, move |state, gesture| moved(state, gesture.at));
    stage.handle(pt(x, line.centre().y), Ink::Accent, lang.pick("Marker", "マーカー"), moved);
}

/// The line, with its load at the right or its source at the left.
fn draw_line(stage: &mut Stage, line: Rect, from_load: bool) {
    let (near, far, outward, part) = if from_load {
        (line.right, line.left, 1.0, Part::Impedance)
    } else {
        (line.left, line.right, -1.0, Part::Sine)
    };
    let end = near + outward * if from_load { 20.0 } else { 28.0 };
    schematic::line(stage, line, WIRE);
    for y in [line.top, line.bottom] {
        stage.line(pt(near, y), pt(end, y), WIRE);
        stage.line(pt(far, y), pt(far - outward * 22.0, y), WIRE.dashed());
    }
    schematic::part(stage, pt(end, line.top), pt(end, line.bottom), part, WIRE);
}
