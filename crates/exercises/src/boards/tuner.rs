//! An L-section to tune: a capacitor across the load, then an inductor in series.

use figures::prelude::*;
use physics::{
    matching::{self, Element, Kind, Ladder, Placement, arc, tune},
    smith::{Addition, Circle},
};

use super::{Board, Posed};
use crate::values::Values;

/// The VSWR to get under.
const GOAL: f64 = 1.2;
/// The question where nothing can be tuned.
pub(super) const ON_PAPER: Text = text(
    "Match a load of %Z to a %o source at %f with this circuit. Find $C$ and $L$, by calculation or on the chart.",
    "図の回路を使い、周波数 %f で %Z の負荷を %o の電源に整合させます。計算またはチャートで $C$ と $L$ を求めてください。",
);

pub(super) static C: Param<f64> = Param::real("c", text("Shunt $C$", "並列 $C$"), Unit::FARAD, 0.5e-12)
    .log_slider(0.3e-12, 50e-12)
    .limits(1e-15, 1e-6);
pub(super) static L: Param<f64> =
    Param::real("l", text("Series $L$", "直列 $L$"), Unit::HENRY, 3e-9).log_slider(2e-9, 400e-9).limits(1e-12, 1e-3);

pub(super) static FIGURE: Figure = Figure {
    name: "tuner",
    title: text("An L-section to tune", "調整するL形回路"),
    params: &[&C.spec, &L.spec],
    height: Height { wide: 400.0, narrow: 420.0 },
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

/// The values that it opens with: too small to match, but large enough to keep the two handles apart.
pub(super) fn start(values: &Values) -> String {
    let value = |placement, part, amount| {
        let value = Addition { placement, part, amount }.value(values.real('f'), values.real('o'));
        show::compact(show::round(value, 2), Unit::FARAD)
    };
    let c = value(Placement::Shunt, matching::Part::Capacitor, 0.22);
    fill("c=%1&l=%2", &[&c, &value(Placement::Series, matching::Part::Inductor, 0.8)])
}

/// The network between the source and the problem's load `Z`, at its frequency `f` and against its reference `o`.
struct Model {
    ladder: Ladder,
    load: Impedance,
    z0: f64,
    /// The impedance at the load, and then after each element.
    nodes: Vec<Impedance>,
    vswr: Option<f64>,
}

impl Model {
    /// For the response C + jL.
    fn new(values: &Values, response: Complex) -> Self {
        let elements = vec![
            Element::new(Kind::Branch(Placement::Shunt, matching::Part::Capacitor), response.re),
            Element::new(Kind::Branch(Placement::Series, matching::Part::Inductor), response.im),
        ];
        let ladder = Ladder { elements, frequency: values.real('f') };
        let (load, z0) = (Impedance::new(values.real('Z'), 0.0), values.real('o'));
        let nodes = ladder.nodes(load);
        let vswr = nodes.last().and_then(|input| input.reflection(z0)?.vswr());
        Self { ladder, load, z0, nodes, vswr }
    }
}

fn model(state: &State) -> Model {
    Model::new(&state.recall::<Posed>().values, Board::Tuner.read(state))
}

/// How far the VSWR is above 1, where 1 is the goal.
pub(super) fn miss(values: &Values, response: Complex) -> f64 {
    Model::new(values, response).vswr.map_or(f64::INFINITY, |vswr| (vswr - 1.0) / (GOAL - 1.0))
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, zin) = (state.lang, model.nodes.last().map(|input| input.ohms()));
    let vswr = report.real("vswr", "VSWR", model.vswr, Unit::NONE).ink(Ink::Total).text.clone();
    let label = lang.pick(r"Input $Z_\text{in}$", r"入力 $Z_\text{in}$");
    let zin = report.complex("zin", label, zin, Unit::OHM).text.clone();
    report.describe(
        "The source sees %1, and the VSWR is %2.",
        "電源から見ると %1 で、VSWR は %2 です。",
        &[&zin, &vswr],
    );
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (lang, &Model { ref ladder, load, z0, .. }) = (state.lang, model);
    let (strip, area) = stage.area().split_top(84.0);
    draw_circuit(stage, strip, load);
    if state.recall::<Posed>().is_printed {
        Smith::new(Grid::Both).draw(stage, area.square());
        return;
    }
    let plane = Smith::new(Grid::Impedance).draw(stage, area.square());
    plane.circle(stage, Complex::ZERO, Circle::of_vswr(GOAL).radius, Ink::Total.pen().dashed());
    let parts = [(&C, Ink::Current), (&L, Ink::Incident)];
    for ((&element, &behind), (param, ink)) in ladder.elements.iter().zip(&model.nodes).zip(parts) {
        let (hertz, label) = (ladder.frequency, markup::plain(param.spec.label.of(lang)));
        let path: Vec<Point> = arc(element, behind, hertz, z0).into_iter().map(Point::from).collect();
        plane.path(stage, &path, ink.pen().thick());
        let Some(&end) = path.last() else { continue };
        stage.handle(plane.pixel(end), ink, &label, move |state, to| {
            state.set(param, show::round(tune(element, behind, hertz, z0, plane.value(to).complex()), 3));
        });
    }
    if let Some(Reflection(gamma)) = load.reflection(z0) {
        plane.dot(stage, gamma, Ink::Reflected);
        plane.label(stage, gamma, lang.pick("load", "負荷"), Ink::Reflected);
    }
}

fn draw_circuit(stage: &mut Stage, strip: Rect, load: Impedance) {
    let frame = Rect::around(strip.centre() + pt(-12.0, 6.0), 180.0, 48.0);
    let top = |across| frame.at(across, 0.0);
    schematic::part(stage, top(0.0), top(0.6), Part::Inductor, Ink::Incident.pen());
    schematic::part(stage, top(0.6), frame.at(0.6, 1.0), Part::Capacitor, Ink::Current.pen());
    schematic::part(stage, top(1.0), frame.at(1.0, 1.0), Part::Resistor, WIRE);
    stage.line(top(0.6), top(1.0), WIRE);
    stage.line(frame.at(0.0, 1.0), frame.at(1.0, 1.0), WIRE);
    for down in [0.0, 1.0] {
        schematic::terminal(stage, frame.at(0.0, down), WIRE);
        schematic::junction(stage, frame.at(0.6, down), WIRE);
    }
    stage.text(top(0.3) - pt(0.0, 15.0), "$L$", Ink::Incident.font());
    stage.text(frame.at(0.6, 0.5) - pt(20.0, 0.0), "$C$", Ink::Current.font());
    stage.text(frame.at(0.0, 0.5) - pt(4.0, 0.0), r"$Z_\text{in}$ →", Ink::Text.font().right());
    stage.text(
        frame.at(1.0, 0.5) + pt(12.0, 0.0),
        &show::complex(load.ohms(), Unit::OHM),
        Ink::Reflected.font().left(),
    );
}
