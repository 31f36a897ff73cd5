//! A probe on a matched line: its lead is a stub, and changes what it was meant to measure.

use physics::{
    line::{Probe, Tap, Wire},
    phasor::{instant, peak},
};

use super::wire::VF;
use crate::{
    prelude::*,
    shared::{drawn_line, sweep},
};

/// The ends of the length's slider, and of the drawn lead's travel.
const LENGTHS: (f64, f64) = (0.01, 1.0);
/// The line's characteristic impedance.
const Z0: f64 = 50.0;

/// DC is left out, since the line is measured in wavelengths.
static F: Param<f64> = sweep::frequency(130e6).log_slider(1e6, 3e9).limits(1.0, 1e12);
static LENGTH: Param<f64> = Param::real("length", text("Lead length $ℓ$", "リード線の長さ $ℓ$"), Unit::METRE, 0.3)
    .log_slider(LENGTHS.0, LENGTHS.1)
    .limits(0.0, 100.0);
static ZP: Param<f64> = Param::real("zp", text("Lead impedance $Z_p$", "リード線の $Z_p$"), Unit::OHM, Z0)
    .slider(25.0, 300.0)
    .limits(1.0, 1e4)
    .rare();

pub(crate) static FIGURE: Figure = Figure {
    name: "probe",
    title: text("A probe changes what it measures", "プローブは測る相手を変えてしまう"),
    params: &[&F.spec, &LENGTH.spec, &VF.spec, &ZP.spec],
    presets: &[
        Preset::new("Low frequency", "低周波", "f=3M&length=0.3&vf=0.66"),
        Preset::new("$ℓ=λ/4$", "$ℓ=λ/4$", "f=164.9M&length=0.3&vf=0.66"),
        Preset::new("$ℓ=λ/2$", "$ℓ=λ/2$", "f=329.8M&length=0.3&vf=0.66"),
        Preset::new("Short lead", "短いリード線", "f=164.9M&length=0.03&vf=0.66"),
    ],
    parts: &[
        FigurePart::panel("wave", text("On the line", "線路の電圧")),
        FigurePart::strip("circuit", text("Circuit", "回路"), 112.0, "wave"),
        FigurePart::panel("sweep", text("Against frequency", "周波数特性")),
    ],
    readouts: &["delivered", "reflected", "reading", "notch"],
    height: Height { wide: 390.0, narrow: 310.0 },
    clock: Some(Clock { seconds: 4.0, steps: 24, start: 0.1 }),
    pipeline: &Pipeline { model, report, draw },
    ..Figure::BASE
};

const WITH: Pen = Ink::Total.pen().thick();
const WITHOUT: Pen = Ink::Incident.pen().width(1.5).dashed();

struct Model {
    probe: Probe,
    /// What the probe does to the line.
    tap: Tap,
}

fn model(state: &State) -> Model {
    let lead = Wire { frequency: state.get(&F), length: state.get(&LENGTH), velocity_factor: state.get(&VF) };
    let probe = Probe { lead, impedance: state.get(&ZP), z0: Z0 };
    Model { probe, tap: probe.tap() }
}

/// A share of the power, to a hundredth of a per cent.
fn percent(share: f64) -> String {
    show::quantity((share * 1e4).round() / 1e4, Unit::PERCENT)
}

fn report(state: &State, &Model { probe, tap }: &Model, report: &mut Report) {
    let lang = state.lang;

    let (delivered, reflected) = (percent(tap.delivered()), percent(tap.reflected()));
    report
        .real("delivered", lang.pick("Power delivered", "負荷に届く電力"), tap.delivered(), Unit::PERCENT)
        .shown_as(delivered.clone())
        .ink(Ink::Total);
    report
        .real("reflected", lang.pick("Power reflected", "反射する電力"), tap.reflected(), Unit::PERCENT)
        .shown_as(reflected.clone())
        .ink(Ink::Reflected);
    report
        .real("reading", lang.pick("The voltmeter reads", "電圧計の読み"), tap.reading.norm(), Unit::VOLT)
        .ink(Ink::Accent)
        .note(lang.pick("the untouched line has 1\u{a0}V", "当てる前の線路は 1\u{a0}V"));
    report
        .real("notch", lang.pick("$ℓ=λ/4$ at", "$ℓ=λ/4$ の周波数"), probe.first_notch(), Unit::HERTZ)
        .because(lang.pick("there is no lead", "リード線がありません"));

    let angle = show::quantity(probe.lead.phase(), Unit::DEGREE);
    let weight = if probe.impedance == Z0 { "" } else { "(Z_0/Z_p)^2" };
    report.equation(r"θ=%1,", &[&angle]);
    report.equation(&[r"\frac{P}{P_0}=\frac{4}{4+", weight, r"\text{tan}^2θ}=%1"].concat(), &[&delivered]);
    report.describe(
        "A voltmeter touches a matched line of 1 V through a lead %1 long, which is %2 at %3. It reads %4. %5 of the power reaches the load, and %6 is reflected.",
        "1 V の整合した線路に、長さ %1 のリード線で電圧計を当てています。%3 での電気長は %2 で、読みは %4 です。電力の %5 が負荷に届き、%6 が反射します。",
        &[
            &show::quantity(probe.lead.length, Unit::METRE),
            &angle,
            &show::quantity(probe.lead.frequency, Unit::HERTZ),
            &show::quantity(tap.reading.norm(), Unit::VOLT),
            &delivered,
            &reflected,
        ],
    );
}

fn draw(state: &State, &Model { probe, tap }: &Model, stage: &mut Stage) {
    let lang = state.lang;
    let (along, spectrum) = stage.beside(stage.area(), 0.6, &["circuit", "wave"], &["sweep"]);
    let (strip, graph) = stage.above(Rect { right: along.right - 12.0, ..along }, 112.0, &["circuit"], &["wave"]);
    let place = lang.pick("Distance past the probe", "プローブから負荷側への距離");
    let place = Axis::linear(place, Unit::WAVELENGTH, -1.0, 1.0).step(0.25);
    let plot = stage.plot("wave", graph, &place, &Axis::linear(lang.pick("Voltage", "電圧"), Unit::VOLT, -3.0, 3.4));

    if stage.shows("circuit") {
        let span = drawn_line::span_over(plot, strip.top + 72.0);
        schematic::line(stage, span, WIRE);
        drawn_line::ends(stage, span, Part::Sine, Part::Resistor);
        drawn_line::voltage_arrows(stage, span, 2.0, &|fraction| {
            arrow(tap.line_voltage(2.0 * fraction - 1.0), state.time)
        });
        stage.text(span.at(0.0, 0.0) - pt(40.0, 16.0), lang.pick("Source", "電源"), Ink::Muted.font().small().left());
        draw_probe(state, stage, span, probe, tap);
    }
    if stage.shows("wave") {
        draw_waves(stage, plot, tap, state.time);
    }
    if stage.shows("sweep") {
        draw_power(state, stage, spectrum, probe, tap);
    }
}

/// The size of the arrow for a voltage, with room for the 2 V of a full reflection.
fn arrow(voltage: Complex, time: f64) -> f64 {
    instant(voltage, time) / peak(2.0.into())
}

/// The lead above the line, its drawn length growing with the logarithm of the real one, and the voltmeter at its end.
fn draw_probe(state: &State, stage: &mut Stage, line: Rect, probe: Probe, tap: Tap) {
    let (contact, top, bottom) = (line.centre().x, line.top - 48.0, line.top - 18.0);
    let axis = Axis::log("$ℓ$", Unit::METRE, LENGTHS.0, LENGTHS.1);
    let travel = Plot::bare(stage, Rect::new(contact + 34.0, top, line.right - 14.0, bottom), &axis, &axis);
    let end = travel.area.nearest(pt(travel.x(probe.lead.length), top)).x;
    let (lead, meter, pen) = (Rect::new(contact + 12.0, top, end, bottom), end + 26.0, Ink::Accent.pen().width(1.5));

    schematic::line(stage, lead, pen);
    for (x, from, to) in [(contact + 4.0, bottom, line.top), (contact - 4.0, top, line.bottom)] {
        stage.path(&[pt(x, to), pt(x, from), pt(meter, from)], pen);
        schematic::junction(stage, pt(x, to), pen.width(3.0));
    }
    let dial = pt(meter, lead.centre().y);
    stage.line(pt(meter, top), pt(meter, bottom), pen);
    stage.disc(dial, 10.0, Ink::Paper.pen());
    stage.ring(dial, 10.0, pen);
    stage.text(dial, "V", Ink::Accent.font().small().bold());
    // The lead's lower conductor is the one joined to the line's upper one.
    drawn_line::voltage_arrows(stage, lead, probe.lead.wavelengths(), &|fraction| {
        -arrow(probe.lead_voltage(fraction), state.time)
    });

    let (lang, font) = (state.lang, Ink::Accent.font());
    let metres = show::with_digits(probe.lead.length, Unit::METRE, 3);
    let wavelengths = show::with_digits(probe.lead.wavelengths(), Unit::NONE, 3);
    stage.text(pt(contact - 12.0, top + 6.0), &lang.say("Lead: %1", "リード線 %1", &[&metres]), font.right());
    stage.text(pt(contact - 12.0, top + 24.0), &fill("= %1 $λ$", &[&wavelengths]), font.right());
    let reading = lang.say("reads %1", "読み %1", &[&show::with_digits(tap.reading.norm(), Unit::VOLT, 3)]);
    stage.layer(Layer::Result, |scene| scene.text(pt(meter, top - 13.0), &reading, font.right()));
    let label = lang.pick("End of the lead", "リード線の先端");
    stage.handle(pt(end, dial.y), Ink::Accent, label, move |state, to| state.drag(&LENGTH, travel.value(to).x));
}

fn draw_waves(stage: &mut Stage, plot: Plot, tap: Tap, time: f64) {
    let lang = stage.lang;
    let names = [lang.pick("with the probe", "プローブあり"), lang.pick("without", "なし")];
    let curve = |value: &dyn Fn(f64) -> f64| samples(-1.0, 1.0, 320).map(|x| pt(x, value(x))).collect();
    plot.legend(stage, &[(names[0], WITH), (names[1], WITHOUT)]);
    let (name, envelope): (_, Vec<Point>) = (lang.pick("envelope", "包絡線"), curve(&|x| peak(tap.line_voltage(x))));
    // It is named over a crest on the source's side, which the moving waves never cross.
    let crest = envelope.iter().filter(|at| (-0.8..-0.15).contains(&at.x)).max_by(|a, b| a.y.total_cmp(&b.y)).copied();
    plot.envelope(stage, Series::new(name, WITH.thin().alpha(0.6)), envelope);
    if let Some(at) = crest.map(|crest| plot.pixel(crest) - pt(0.0, 9.0)) {
        stage.layer(Layer::Result, |scene| scene.text_if_free(at, name, WITH.ink().font().small().halo()));
    }
    plot.vertical(stage, 0.0, Ink::Accent.pen().thin());
    plot.curve(stage, Series::new(names[0], WITH), curve(&|x| instant(tap.line_voltage(x), time)));
    plot.curve(stage, Series::new(names[1], WITHOUT), curve(&|x| instant(Tap::UNTOUCHED.line_voltage(x), time)));
}

fn draw_power(state: &State, stage: &mut Stage, area: Rect, probe: Probe, tap: Tap) {
    let (lang, band) = (state.lang, sweep::band(1e6, 3e9, probe.lead.frequency));
    let name = lang.pick("Power delivered", "負荷に届く電力");
    let plot = Plot::new(stage, area, &sweep::axis(lang, band), &Axis::linear(name, Unit::PERCENT, 0.0, 1.18));
    let edges: Vec<f64> = sweep::frequencies(band, 2 * plot.area.width() as usize).collect();
    let mut curve = Vec::new();
    for pair in edges.windows(2) {
        curve.push(pt(pair[0], probe.at(pair[0]).tap().delivered()));
        // A notch or a peak between two samples is drawn to its full depth.
        let (least, most) = probe.delivered_between(pair[0], pair[1]);
        curve
            .extend([(least, 0.0), (most, 1.0)].iter().filter(|ends| ends.0 == ends.1).map(|ends| pt(pair[0], ends.0)));
    }
    plot.horizontal(stage, 1.0, WITHOUT);
    let without = plot.pixel((band.0, 1.0)) + pt(6.0, -9.0);
    stage.text(without, lang.pick("without the probe", "プローブなし"), WITHOUT.ink().font().small().left());
    plot.curve(stage, Series::new(name, WITH.width(1.5)), curve);
    sweep::marker(state, stage, plot, &F);

    sweep::handle(state, stage, plot, &F, plot.area.top);
    plot.dot(stage, (probe.lead.frequency, tap.delivered()), Ink::Total);
}
