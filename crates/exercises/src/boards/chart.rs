//! A Smith chart with a marker to put on it.

use figures::prelude::*;
use physics::{
    phasor::turn,
    smith::{nearest_passive, scale_reading},
};

use super::{Board, Posed};
use crate::values::Values;

/// What a kind says about its chart. If the problem has a value `g`, the chart shows a load there.
pub struct Chart {
    pub(crate) grid: Grid,
    /// Whether it has the guides for turning: spokes, and the load's circle about the centre.
    pub(crate) dial: bool,
    /// The way from that load to the answer.
    pub(crate) path: fn(&Values, Complex) -> Vec<Complex>,
}

impl Chart {
    /// An empty impedance chart.
    pub(crate) const PLAIN: Self = Self { grid: Grid::Impedance, dial: false, path: |_, _| Vec::new() };

    /// What the grid reads at `gamma`.
    fn reading(&self, gamma: Complex) -> String {
        let z = Reflection(gamma).impedance(1.0);
        let (name, value) = if self.grid == Grid::Admittance { ("y = ", z.admittance()) } else { ("z = ", z.ohms()) };
        let coarse = |part: f64| (part * 100.0).round() / 100.0;
        [name, &show::complex(Complex::new(coarse(value.re), coarse(value.im)), Unit::NONE)].concat()
    }

    /// That, and on a chart for turning also Γ.
    pub(super) fn place(&self, gamma: Complex) -> String {
        let polar = self.dial && scale_reading(Reflection(gamma)).is_some();
        self.reading(gamma) + &if polar { fill(", Γ = %1", &[&show::polar(gamma)]) } else { String::new() }
    }
}

pub(super) static MARK: Param<Complex> = Param::complex("mark", text("Marker", "マーカー"), 0.0, 0.0).in_panel();

pub(super) static FIGURE: Figure = Figure {
    name: "plotting-chart",
    title: text("A Smith chart with a marker", "スミスチャートとマーカー"),
    params: &[&MARK.spec],
    height: Height { wide: 400.0, narrow: 330.0 },
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

struct Plotted {
    chart: &'static Chart,
    mark: Complex,
    load: Option<Complex>,
    /// Once they may be shown: the answer, and the way to it from the load.
    answer: Option<Complex>,
    path: Option<Vec<Point>>,
}

/// `None` until a problem is posed.
type Model = Option<Plotted>;

fn model(state: &State) -> Model {
    let posed = state.recall::<Posed>();
    let Some(Board::Chart(chart)) = posed.board else { return None };
    let (load, answer) = (posed.values.optional('g'), posed.open.then(|| posed.values.complex('a')));
    let path = |load| (chart.path)(&posed.values, load).into_iter().map(Point::from).collect();
    Some(Plotted { chart, mark: state.get(&MARK), load, answer, path: load.filter(|_| posed.open).map(path) })
}

/// The spoken description gives what the eye reads from the grid.
fn report(_: &State, model: &Model, report: &mut Report) {
    let Some(Plotted { chart, mark, load, .. }) = *model else { return };
    report.describe("The marker is at %1.", "マーカーの位置は %1 です。", &[&chart.place(mark)]);
    if let Some(load) = load {
        report.describe("The load is at %1.", "負荷の位置は %1 です。", &[&chart.place(load)]);
    }
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let Some(Plotted { chart, mark, load, answer, ref path }) = *model else { return };
    let (lang, area) = (state.lang, stage.area().square());
    let plane = Smith::new(chart.grid).draw(stage, area);
    let moved = move |state: &mut State, to: Point| state.drag(&MARK, nearest_passive(plane.value(to).complex()).0);
    stage.area_grip(area, move |state, gesture| moved(state, gesture.at));
    // As in the lesson's chart, the load has one colour and the point that it leads to another.
    let ink = if load.is_some() { Ink::Reflected } else { Ink::Accent };
    if !state.recall::<Posed>().is_printed {
        stage.handle(plane.pixel(mark), ink, lang.pick("Marker", "マーカー"), moved);
    }

    if let Some(load) = load {
        if chart.dial {
            draw_dial(stage, plane, load);
        }
        if let Some(path) = path {
            plane.path(stage, path, Ink::Total.pen().thick());
        }
        plane.dot(stage, load, Ink::Accent);
        plane.label(stage, load, lang.pick("load", "負荷"), Ink::Accent);
    }
    if let Some(answer) = answer {
        stage.ring(plane.pixel(answer), 12.0, Ink::Total.pen());
        plane.label(stage, answer, &chart.reading(answer), Ink::Total);
    }
}

/// The load's circle, with a tick every 45° from the load.
fn draw_dial(stage: &mut Stage, plane: Plot, load: Complex) {
    let pen = Ink::Accent.pen().thin();
    plane.circle(stage, Complex::ZERO, load.norm(), pen.dashed());
    for tick in samples(0.0, 1.0, 8).skip(1).map(|turns| load * turn(turns)) {
        plane.path(stage, &[-0.03, 0.03].map(|out| Point::from(tick * (1.0 + out / load.norm()))), pen.width(1.5));
    }
}
