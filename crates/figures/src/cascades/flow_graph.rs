//! A signal-flow graph, reduced one rule at a time.

use physics::cascade::FlowGraph;

use crate::prelude::*;

static GRAPH: Param<bool> = Param::choice(
    "graph",
    text("Graph", "グラフ"),
    &[
        ("input", text("A loaded two-port", "負荷付きの回路"), false),
        ("errors", text("An analyzer’s errors", "アナライザの誤差"), true),
    ],
);
static STEP: Param<f64> =
    Param::real("step", text("Step", "段階"), Unit::NONE, 0.0).whole().slider(0.0, 5.0).limits(0.0, 5.0);
static LOAD: Param<Complex> = Param::complex("load", text("Load’s $Γ$", "負荷の $Γ$"), 0.5, 0.0);
static S11: Param<Complex> = term("s11", "$S_{11}$", 0.2).when(is_input);
static S21: Param<Complex> = term("s21", "$S_{21}$", 0.8).when(is_input);
static S12: Param<Complex> = term("s12", "$S_{12}$", 0.8).when(is_input);
static S22: Param<Complex> = term("s22", "$S_{22}$", -0.4).when(is_input);
static ED: Param<Complex> = term("ed", "$E_D$", 0.05).when(|state| !is_input(state));
static ER: Param<Complex> = term("er", "$E_R$", 0.9).when(|state| !is_input(state));
static ES: Param<Complex> = term("es", "$E_S$", 0.1).when(|state| !is_input(state));

const fn term(name: &'static str, symbol: &'static str, default: f64) -> Param<Complex> {
    Param::complex(name, text(symbol, symbol), default, 0.0).limits(0.0, 100.0).rare()
}

fn is_input(state: &State) -> bool {
    !state.choice(&GRAPH)
}

pub(crate) static FIGURE: Figure = Figure {
    name: "flow-graph",
    title: text("Reducing a signal-flow graph", "シグナルフローグラフの簡約"),
    params: &[
        &GRAPH.spec,
        &STEP.spec,
        &LOAD.spec,
        &S11.spec,
        &S21.spec,
        &S12.spec,
        &S22.spec,
        &ED.spec,
        &ER.spec,
        &ES.spec,
    ],
    presets: &[
        Preset::new("Matched load", "整合負荷", "load=0"),
        Preset::new("Short", "短絡", "load=-1"),
        Preset::new("Reduced", "簡約後", "step=5"),
    ],
    parts: &[
        FigurePart::panel("flow", text("Graph", "グラフ")),
        FigurePart::overlay("values", text("The branches’ values", "枝の値"), "flow"),
        FigurePart::overlay("rule", text("The rule in words", "規則の説明"), "flow"),
    ],
    readouts: &["result", "loop"],
    height: Height { wide: 340.0, narrow: 340.0 },
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

/// The nodes: the waves a₁, b₁, b₂ and a₂.
const NODES: [(&str, f64, f64); 4] =
    [("$a_1$", 0.0, 0.0), ("$b_1$", 0.0, 1.0), ("$b_2$", 1.0, 0.0), ("$a_2$", 1.0, 1.0)];

/// A branch of one step, in the order of [`FlowGraph::branches`]: its name in each graph, and whether the next rule takes it.
type Named = ([&'static str; 2], bool);

const DIRECT: [&str; 2] = ["$S_{11}$", "$E_D$"];
const FORWARD: [&str; 2] = ["$S_{21}$", "1"];
const BACK: [&str; 2] = ["$Γ_LS_{12}$", "$ΓE_R$"];
const ROUND: [&str; 2] = ["$Γ_LS_{22}$", "$ΓE_S$"];
const fn whole(is_lit: bool) -> [Named; 5] {
    [
        (DIRECT, false),
        (FORWARD, false),
        (["$Γ_L$", "$Γ$"], is_lit),
        (["$S_{22}$", "$E_S$"], is_lit),
        (["$S_{12}$", "$E_R$"], is_lit),
    ]
}

/// Each step's branches, and what it says.
const STEPS: [(&[Named], Text); 6] = [
    (
        &whole(false),
        text(
            "Each node is a wave: the sum of what its arrows bring.",
            "各節点は波を表し、その値は入ってくる矢印が運ぶ量の和です。",
        ),
    ),
    (
        &whole(true),
        text(
            "Splitting: each way through $a_2$ becomes one branch, with the product of its gains.",
            "分割則：$a_2$ を通る経路をそれぞれ1本の枝にし、係数を掛け合わせます。",
        ),
    ),
    (
        &[(DIRECT, false), (FORWARD, true), (ROUND, true), (BACK, false)],
        text(
            "Loop: a wave goes round any number of times. Divide what enters by 1 minus the loop.",
            "自己ループ則：波はループを何周でも回ります。入る枝を「1 − ループの係数」で割ります。",
        ),
    ),
    (
        &[(DIRECT, false), ([r"$\frac{S_{21}}{1-Γ_LS_{22}}$", r"$\frac{1}{1-ΓE_S}$"], true), (BACK, true)],
        text("Series: two branches in a row multiply.", "直列則：続く2本の枝は、係数を掛け合わせます。"),
    ),
    (
        &[(DIRECT, true), ([r"$\frac{S_{21}Γ_LS_{12}}{1-Γ_LS_{22}}$", r"$\frac{ΓE_R}{1-ΓE_S}$"], true)],
        text("Parallel: two branches with the same ends add.", "並列則：両端が同じ2本の枝は、係数を足し合わせます。"),
    ),
    (
        &[([r"$S_{11}+\frac{S_{21}Γ_LS_{12}}{1-Γ_LS_{22}}$", r"$E_D+\frac{ΓE_R}{1-ΓE_S}$"], false)],
        text("One branch is left. Its gain is $b_1/a_1$.", "残った1本の枝の係数が $b_1/a_1$ です。"),
    ),
];

struct Model {
    /// For each step. They end early at a loop of gain 1.
    graphs: Vec<FlowGraph>,
    round_trip: Complex,
}

fn model(state: &State) -> Model {
    let [direct, forward, back, inner] = if is_input(state) {
        [&S11, &S21, &S12, &S22].map(|param| state.get(param))
    } else {
        [state.get(&ED), Complex::ONE, state.get(&ER), state.get(&ES)]
    };
    let whole =
        FlowGraph::new(&[(0, 1, direct), (0, 2, forward), (2, 3, state.get(&LOAD)), (3, 2, inner), (3, 1, back)]);
    let split = whole.without_node(3);
    let round_trip = split.branches().iter().filter(|own| own.0 == own.1).map(|own| own.2).sum();
    let rest = split
        .without_loop(2)
        .map(|open| [open.clone(), open.without_node(2), open.without_node(2).without_parallels()]);
    Model { graphs: [whole.clone(), whole, split].into_iter().chain(rest.into_iter().flatten()).collect(), round_trip }
}

impl Model {
    fn step(&self, state: &State) -> usize {
        (state.get(&STEP) as usize).min(self.graphs.len() - 1)
    }
}

fn brief(value: Complex) -> String {
    if value.im.abs() <= 1e-12 * value.norm() { show::number(value.re) } else { crate::shared::brief_polar(value) }
}

fn report(state: &State, model: &Model, report: &mut Report) {
    let (lang, step) = (state.lang, model.step(state));
    let result = model.graphs.get(STEPS.len() - 1).and_then(|graph| graph.branches().first()).map(|branch| branch.2);
    let symbol = if is_input(state) { r"Γ_\text{in}" } else { "M" };
    let readout = report.complex("result", &fill("$%1=b_1/a_1$", &[symbol]), result, Unit::NONE);
    let shown = readout.ink(Ink::Reflected).shown_as(result.map(brief).unwrap_or_default()).text.clone();
    report
        .complex("loop", lang.pick("The loop’s gain", "ループの係数"), model.round_trip, Unit::NONE)
        .shown_as(brief(model.round_trip));
    report.equation(
        &fill("%1=%2", &[symbol, STEPS[STEPS.len() - 1].0[0].0[usize::from(!is_input(state))].trim_matches('$')]),
        &[],
    );
    report.equation("=%1", &[&shown]);
    report.description = markup::plain(STEPS[step].1.of(lang));
    report.describe("Branches left: %1.", "残りの枝は%1本です。", &[&STEPS[step].0.len().to_string()]);
    if result.is_none() {
        report.notice(
            "The loop’s gain is 1, so its echoes never die away: the circuit oscillates.",
            "ループの係数が 1 なので、反射が減衰せず、回路は発振します。",
            &[],
        );
    } else if model.round_trip.norm() > 1.0 {
        report.notice(
            "The loop’s gain is over 1 in size. The rules still solve the equations, but the circuit may oscillate.",
            "ループの係数の大きさが 1 を超えています。規則で方程式は解けますが、回路は発振するおそれがあります。",
            &[],
        );
    }
    report.side.row(lang.pick("Steps", "段階"), |row| {
        let to = |step: usize| move |state: &mut State| state.set(&STEP, step as f64);
        row.button(Button::new("back", lang.pick("Back", "戻る"), to(step.saturating_sub(1))).enabled(step > 0));
        row.button(
            Button::new("next", lang.pick("Next rule", "次の規則"), to(step + 1))
                .enabled(step + 1 < model.graphs.len())
                .primary(true),
        );
    });
}

fn draw(state: &State, model: &Model, stage: &mut Stage) {
    let (area, step) = (stage.area(), model.step(state));
    let (names, rule) = STEPS[step];
    let (words, room) = area.split_top(if stage.shows("rule") { 54.0 } else { 0.0 });
    if stage.shows("rule") {
        stage.paragraph(words.at(0.5, 0.0) + pt(0.0, 12.0), area.width() - 16.0, rule.of(state.lang), Ink::Text.font());
    }
    let width = (room.width() - 136.0).min(400.0);
    let frame = Rect::around(room.centre() - pt(12.0, 0.0), width, (room.height() - 110.0).min(260.0));
    let node = |index: usize| frame.at(NODES[index].1, NODES[index].2);
    let branches = model.graphs[step].branches();
    for (index, (&(from, to, gain), &(name, is_lit))) in branches.iter().zip(names).enumerate() {
        // How far it bows to its own left. The label stands on that side, or on the right of a straight one.
        let bow = match (from, to) {
            (2, 3) | (3, 2) => 26.0,
            (0, 1) if index == 1 => 0.3 * width,
            _ => 0.0,
        };
        let (pen, start) = (if is_lit { Ink::Accent.pen().thick() } else { Ink::Text.pen().width(1.5) }, node(from));
        let left = pt((node(to) - start).unit().y, -(node(to) - start).unit().x);
        let path: Vec<Point> = if from == to {
            Scene::arc(start + pt(24.0, 0.0), 24.0, 0.5, -0.5)
        } else {
            samples(0.0, 1.0, 24)
                .map(|along| start.toward(node(to), along) + left * (4.0 * bow * along * (1.0 - along)))
                .collect()
        };
        let middle = path[path.len() / 2];
        let heading = (path[path.len() / 2 + 1] - path[path.len() / 2 - 1]).unit();
        let font = pen.ink().font().large();
        let (at, font) = match (from, to) {
            (2, 2) => (start + pt(26.0, 42.0), font),
            (0, 1) if branches.len() == 1 || index == 1 => (middle + pt(12.0, -8.0), font.left()),
            (0, 1) | (3, 2) => (middle - pt(10.0, 8.0), font.right()),
            (2, 3) => (middle + pt(10.0, -8.0), font.left()),
            (0, 2) => (middle - pt(0.0, 36.0), font),
            (2, 1) => (middle + pt(14.0, 18.0), font.left()),
            _ => (middle + pt(0.0, 20.0), font),
        };
        let (name, has_value) = (name[usize::from(!is_input(state))], stage.shows("values"));
        stage.layer(Layer::Result, |scene| {
            scene.path(&path, pen);
            scene.arrow(middle - heading * 6.0, middle + heading * 6.0, pen.thick());
            scene.text(at, name, if scene.narrow() { font.small() } else { font });
            if has_value && name != "1" {
                scene.text(at + pt(0.0, 20.0), &brief(gain), font.small());
            }
        });
    }
    for (index, (name, _, down)) in NODES.into_iter().enumerate() {
        if branches.iter().any(|own| own.0 == index || own.1 == index) {
            let ink = if name.contains('a') { Ink::Incident } else { Ink::Reflected };
            stage.dot(node(index), ink);
            stage.text(node(index) + pt(-13.0, 36.0 * down - 20.0), name, ink.font().large());
        }
    }
}
