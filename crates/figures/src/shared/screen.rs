//! An analyzer's screen: traces in one format, and a marker.

use std::rc::Rc;

use physics::network::Scalar;

use super::{Format, Line, frequency_axis, thinning};
use crate::prelude::*;

/// Below this a magnitude in dB is a zero, or what rounding left of one, and does not stretch the scale.
const FLOOR: f64 = -160.0;

/// Traces, thinned and scaled. Making one visits every point, so keep that of a long sweep in a [`State::memo`];
/// drawing it is quick whatever the sweep.
pub(crate) struct Screen {
    format: Format,
    span: (f64, f64),
    /// The bottom and top of the scale: fitted to the traces, unless it is set. The Smith chart reaches to the top.
    pub(crate) range: (f64, f64),
    curves: Vec<Curve>,
}

#[derive(Clone)]
struct Curve {
    name: String,
    pen: Pen,
    points: Vec<Point>,
    /// On the Smith chart, the frequency of each point.
    frequencies: Rc<[f64]>,
}

impl Screen {
    /// `lines` over the frequencies of `span`. Those that `format` does not suit are left out.
    pub(crate) fn new(format: Format, span: (f64, f64), lines: &[Line<'_>]) -> Self {
        let mut curves = Vec::new();
        for line in lines.iter().filter(|line| format.suits(line.trace.term())) {
            match format {
                Format::Smith => curves.push(Curve::in_plane(line, span)),
                Format::Impedance => curves.extend([
                    Curve::against_frequency(line, span, Scalar::Resistance, " $R$", line.pen),
                    Curve::against_frequency(line, span, Scalar::Reactance, " $X$", line.pen.dotted()),
                ]),
                _ => curves.push(Curve::against_frequency(line, span, format.scalar(), "", line.pen)),
            }
        }
        Self { format, span, range: fitted(format, &curves), curves }
    }

    /// The same scale with only the traces that `lines` name.
    pub(crate) fn only(&self, lines: &[Line<'_>]) -> Self {
        let curves = self.curves.iter().filter(|curve| lines.iter().any(|line| line.name == curve.name));
        Self { curves: curves.cloned().collect(), ..*self }
    }

    /// Draws the axes or the chart in `outer`, and the traces on them.
    pub(crate) fn draw(&self, scene: &mut Scene, outer: Rect) -> Plot {
        self.draw_with(scene, outer, &frequency_axis(scene.lang, self.span))
    }

    /// Like [`Self::draw`], for a screen that stands on another and leaves the frequency's numbers to it.
    pub(crate) fn draw_above(&self, scene: &mut Scene, outer: Rect) -> Plot {
        self.draw_with(scene, outer, &frequency_axis(scene.lang, self.span).shared())
    }

    fn draw_with(&self, scene: &mut Scene, outer: Rect, frequency: &Axis) -> Plot {
        let (name, unit) = self.format.quantity(scene.lang);
        let values = Axis::linear(name, unit, self.range.0, self.range.1);
        let plot = match self.format {
            Format::Smith => {
                Smith { reach: 1.06 * self.range.1, ..Smith::new(Grid::Impedance) }.draw(scene, outer.square())
            }
            Format::Phase => Plot::new(scene, outer, frequency, &values.step(90.0)),
            _ => Plot::new(scene, outer, frequency, &values),
        };
        for curve in &self.curves {
            let mut series = Series::new(&curve.name, curve.pen);
            if self.format == Format::Smith {
                series = series.along("$f$", Unit::HERTZ, curve.frequencies.to_vec());
            }
            plot.curve(scene, series, curve.points.clone());
            if let [only] = curve.points[..] {
                plot.dot(scene, only, curve.pen.ink());
            }
        }
        plot
    }

    /// Puts a dot on each of `lines` at its point nearest to `frequency`, with a rule through them.
    pub(crate) fn mark(&self, scene: &mut Scene, plot: Plot, lines: &[Line<'_>], frequency: f64) {
        if self.format != Format::Smith {
            plot.vertical(scene, frequency, Ink::Accent.pen().thin());
        }
        for line in lines.iter().rev() {
            if let Some(value) = self.place(line, frequency) {
                plot.dot(scene, value, line.pen.ink());
            }
        }
    }

    /// [Marks](Self::mark) `frequency`, and lets the reader move it: `param` gets the new one. The handle runs along
    /// the frequency axis, or along the first trace of a Smith chart.
    pub(crate) fn marker(
        &self,
        stage: &mut Stage,
        plot: Plot,
        lines: &[Line<'_>],
        frequency: f64,
        param: &'static Param<f64>,
    ) {
        if self.format != Format::Smith {
            let digits = self.digits();
            stage.area_grip(plot.area, move |state, gesture| {
                state.set(param, show::round(plot.value(gesture.at).x, digits));
            });
        }
        self.named_marker(stage, plot, lines, (stage.lang.pick("Marker", "マーカー"), frequency), param);
    }

    /// A marker that moves by its handle alone. Returns where that is.
    pub(crate) fn named_marker(
        &self,
        stage: &mut Stage,
        plot: Plot,
        lines: &[Line<'_>],
        (name, frequency): (&str, f64),
        param: &'static Param<f64>,
    ) -> Option<Point> {
        self.mark(stage, plot, lines, frequency);
        if self.format != Format::Smith {
            let (at, digits) = (plot.area.nearest(pt(plot.x(frequency), plot.area.bottom)), self.digits());
            stage.handle(at, Ink::Accent, name, move |state, to| {
                state.set(param, show::round(plot.value(to).x, digits));
            });
            return Some(at);
        }
        let (curve, at) = (self.curves.first()?, plot.area.nearest(plot.pixel(self.place(lines.first()?, frequency)?)));
        let (points, frequencies) = (curve.points.clone(), curve.frequencies.clone());
        stage.handle(at, curve.pen.ink(), name, move |state, to| {
            let distances = points.iter().map(|&point| (plot.pixel(point) - to).length());
            if let Some((_, &nearest)) = distances.zip(frequencies.iter()).min_by(|a, b| a.0.total_cmp(&b.0)) {
                state.set(param, nearest);
            }
        });
        Some(at)
    }

    /// Enough digits of a frequency to tell the pixels apart, and no more.
    fn digits(&self) -> usize {
        ((self.span.1 / (self.span.1 - self.span.0)).log10().clamp(0.0, 10.0) + 4.0) as usize
    }

    /// Where `line` is at `frequency`, in the plot's values.
    pub(crate) fn place(&self, line: &Line<'_>, frequency: f64) -> Option<Point> {
        let (trace, point) = (line.trace, line.trace.point_at(frequency)?);
        Some(match self.format {
            Format::Smith => trace.value(point).into(),
            format => pt(trace.frequencies()[point], trace.scalar(format.scalar(), point)?),
        })
    }
}

impl Curve {
    fn against_frequency(line: &Line<'_>, span: (f64, f64), scalar: Scalar, suffix: &str, pen: Pen) -> Self {
        let (trace, inside) = (line.trace, line.trace.points_between(span.0, span.1));
        // One more point at each end, so that the curve reaches the edges.
        let points = inside.start.saturating_sub(1)..trace.frequencies().len().min(inside.end + 1);
        let mut points = points.map(|at| pt(trace.frequencies()[at], trace.scalar(scalar, at).unwrap_or(f64::NAN)));
        let points = thinning::by_columns(&mut points, span);
        Self { name: [&line.name, suffix].concat(), pen, points, frequencies: Rc::default() }
    }

    fn in_plane(line: &Line<'_>, span: (f64, f64)) -> Self {
        let (trace, inside) = (line.trace, line.trace.points_between(span.0, span.1));
        let values: Vec<Complex> = inside.clone().map(|point| trace.value(point)).collect();
        let kept = thinning::by_distance(&values);
        let frequencies = kept.iter().map(|index| trace.frequencies()[inside.start + index]).collect();
        Self {
            name: line.name.clone(),
            pen: line.pen,
            points: kept.iter().map(|&at| values[at].into()).collect(),
            frequencies,
        }
    }
}

/// A calm scale that shows `curves`.
fn fitted(format: Format, curves: &[Curve]) -> (f64, f64) {
    let size = |point: &Point| if format == Format::Smith { point.length() } else { point.y };
    let counts = |value: &f64| value.is_finite() && (format != Format::Decibels || *value > FLOOR);
    let mut values: Vec<f64> = curves.iter().flat_map(|curve| &curve.points).map(size).filter(counts).collect();
    values.sort_unstable_by(f64::total_cmp);
    let quantile =
        |share: f64| values.get((share * values.len().saturating_sub(1) as f64) as usize).copied().unwrap_or(0.0);
    let (low, high) = (quantile(0.0), quantile(1.0));
    match format {
        Format::Smith => (0.0, if high > 1.05 { Axis::ceiling(high) } else { 1.0 }),
        Format::Phase => (-190.0, 190.0),
        Format::Vswr => (1.0, 1.0 + Axis::ceiling((high.min((3.0 * low).max(9.0)) - 1.0).max(0.1))),
        Format::Decibels => rounded(low, high, 0.5),
        // Poles and noise would flatten all else, so the scale follows the bulk of the points.
        Format::Impedance | Format::Delay => {
            let spread = 2.0 * (quantile(0.9) - quantile(0.1));
            let (low, high) = (low.max(quantile(0.1) - spread), high.min(quantile(0.9) + spread));
            rounded(low.min(0.0), high.max(0.0), if format == Format::Delay { 1e-11 } else { 1.0 })
        }
    }
}

/// From a little under `low` to a little over `high`, in round steps, and at least `least` across.
fn rounded(low: f64, high: f64, least: f64) -> (f64, f64) {
    let step = Axis::ceiling((high - low).max(least)) / 20.0;
    let spare = ((least - (high - low)) / 2.0).max(step / 2.0);
    (((low - spare) / step).floor() * step, ((high + spare) / step).ceil() * step)
}
