//! The numbers of a written problem: a row for each combination of the given values.

use std::cmp::Ordering;

use exercises::{
    Tolerance,
    written::{Quantity, UNITS},
};
use notation::{parse, show};
use physics::{Complex, random::Random};

use super::{Fault, formula};
use crate::document::{Task, TaskLine};

/// The most rows. Of more combinations, that many are drawn. Seeds depend on it.
const ROWS: usize = 256;
/// The names of the values in the app's templates. `a` is the answer's.
const LETTERS: &str = "bcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ANSWER: &str = "answer";

/// A given value, one worked out from those before it, or the answer.
pub(super) struct Column<'a> {
    pub(super) name: &'a str,
    pub(super) letter: char,
    pub(super) quantity: Quantity,
    /// What a given value is drawn from.
    pub(super) choices: Vec<Complex>,
    line: &'a TaskLine,
}

pub(super) struct Table<'a> {
    /// The answer is the last.
    pub(super) columns: Vec<Column<'a>>,
    pub(super) answer: Quantity,
    pub(super) tolerance: Tolerance,
    /// A value for each column, and then what each mistake leads to. A combination that cannot be graded keeps its
    /// place as an empty row, so that mending a formula moves no other.
    pub(super) rows: Vec<Vec<Complex>>,
}

impl<'a> Table<'a> {
    pub(super) fn new(task: &'a Task, line: usize) -> Result<Self, Fault> {
        let mut columns = Vec::new();
        let named = task.lines.iter().filter(|own| matches!(own.word(), "::given" | "::let"));
        let mut letters = LETTERS.chars();
        for own in named {
            let letter =
                letters.next().ok_or((own.number, format!("a problem has {} values at most", LETTERS.len())))?;
            columns.push(column(own, letter, &columns).map_err(|message| (own.number, message))?);
        }
        let last = task.all("::answer").next().ok_or((line, "this problem needs an `::answer`".into()))?;
        let answer = quantity(last).map_err(|message| (last.number, message))?;
        columns.push(Column { name: ANSWER, letter: 'a', quantity: answer, choices: Vec::new(), line: last });
        let tolerance =
            task.all("::tolerance").next().map_or(Ok(Tolerance::Share(0.02)), |own| tolerance(own, answer))?;
        let mut table = Self { columns, answer, tolerance, rows: Vec::new() };
        for picks in table.combinations() {
            table.rows.push(table.row(task, &picks)?.unwrap_or_default());
        }
        let why = "no combination of these values can be graded: each fails a `::require`, or has an answer that is \
            infinite, 0 with a tolerance in %, or too near a mistake's; or two mistakes coincide (wrong prefixes are known already); or the tolerance is finer than four digits";
        if table.rows.iter().all(Vec::is_empty) { Err((line, why.into())) } else { Ok(table) }
    }

    /// For each column, the index of a choice. They are in an order that favours no value.
    fn combinations(&self) -> Vec<Vec<usize>> {
        let counts: Vec<usize> = self.columns.iter().map(|column| column.choices.len().max(1)).collect();
        let all = counts.iter().fold(1, |product: usize, count| product.saturating_mul(*count));
        let (mut random, mut found) = (Random::new(1), Vec::new());
        while found.len() < all.min(ROWS) {
            let picks: Vec<usize> = counts.iter().map(|count| random.between(0.0, *count as f64) as usize).collect();
            if !found.contains(&picks) {
                found.push(picks);
            }
        }
        found
    }

    fn row(&self, task: &Task, picks: &[usize]) -> Result<Option<Vec<Complex>>, Fault> {
        let mut values: Vec<(&str, Complex)> = Vec::new();
        let work =
            |line: &TaskLine, text: &str, values: &[_]| formula::value(text, values).map_err(|why| (line.number, why));
        for (column, pick) in self.columns.iter().zip(picks) {
            let value = column
                .choices
                .get(*pick)
                .map_or_else(|| work(column.line, column.line.field(1), &values), |own| Ok(*own))?;
            values.push((column.name, value));
        }
        let slips =
            task.all("::mistake").map(|line| work(line, line.field(1), &values)).collect::<Result<Vec<_>, _>>()?;
        for line in task.all("::require") {
            let text = line.field(0);
            let sides = text.split_once('>').or_else(|| text.split_once('<').map(|(less, more)| (more, less)));
            let (more, less) = sides.ok_or((line.number, "compare two formulas with `>` or `<`".into()))?;
            if work(line, more, &values)?.re.partial_cmp(&work(line, less, &values)?.re) != Some(Ordering::Greater) {
                return Ok(None);
            }
        }
        if !values.iter().all(|(_, value)| value.is_finite()) {
            return Ok(None);
        }
        for (column, (_, value)) in self.columns.iter().zip(&values) {
            if matches!(column.quantity, Quantity::Real(_)) && value.im != 0.0 {
                let given = self.columns.iter().zip(&values).filter(|(column, _)| !column.choices.is_empty());
                let given = given
                    .map(|(own, (name, value))| format!("{name} = {}", show::complex(*value, own.quantity.unit())));
                let given = given.collect::<Vec<_>>().join(", ");
                return Err((
                    column.line.number,
                    format!("this is complex for {given}: write `complex` before its unit, or add a `::require`"),
                ));
            }
        }
        let answer = values.last().map_or(Complex::ZERO, |own| own.1);
        // What rounding makes of tan(π/2).
        let is_fair = answer.norm() < 1e15 && self.answer.is_fair(self.tolerance, answer, &slips);
        Ok(is_fair.then(|| values.iter().map(|own| own.1).chain(slips).collect()))
    }
}

fn quantity(line: &TaskLine) -> Result<Quantity, String> {
    Quantity::parse(line.field(2)).ok_or_else(|| {
        let units = UNITS.map(|unit| unit.symbol).join(" ");
        format!("`{}` is none of the units {units}; a prefix goes with each value, as in `4.7p`", line.field(2))
    })
}

fn column<'a>(line: &'a TaskLine, letter: char, before: &[Column]) -> Result<Column<'a>, String> {
    let (name, mut quantity, mut choices) = (line.field(0), quantity(line)?, Vec::new());
    if !formula::is_free(name) || name == ANSWER || before.iter().any(|other| other.name == name) {
        return Err(format!("`{name}` is taken, or is no name: use Latin letters, digits and _, as in `Z_L`"));
    }
    let is_joined = |three: &[u8]| three[0].is_ascii_digit() && three[1] == b',' && three[2].is_ascii_digit();
    if line.word() == "::given" && line.field(1).as_bytes().windows(3).any(is_joined) {
        return Err("put a space after each comma of the list, and no comma inside a number".into());
    }
    for entry in line.field(1).split([',', '、', '，']).map(str::trim).filter(|_| line.word() == "::given") {
        let value = parse::complex(entry, quantity.unit()).ok().filter(|value| value.is_finite());
        let value = value.ok_or_else(|| format!("`{entry}` is not a finite number in this unit"))?;
        if value.im != 0.0 && matches!(quantity, Quantity::Real(_)) {
            let is_polar = parse::is_polar(entry) && line.field(2).is_empty();
            quantity = if is_polar { Quantity::Polar } else { Quantity::Complex(quantity.unit()) };
        }
        choices.push((entry, value));
    }
    let is_rounded =
        |value: Complex| quantity.as_shown(value).is_none_or(|shown| (shown - value).norm() > 1e-9 * value.norm());
    if let Some((entry, _)) = choices.iter().find(|own| is_rounded(own.1)) {
        return Err(format!("`{entry}` would be shown rounded: give four digits at most, and all in one form"));
    }
    Ok(Column { name, letter, quantity, choices: choices.into_iter().map(|own| own.1).collect(), line })
}

fn tolerance(line: &TaskLine, answer: Quantity) -> Result<Tolerance, Fault> {
    let positive = |text, unit| parse::real(text, unit).ok().filter(|size| *size > 0.0 && size.is_finite());
    let tolerance = match line.field(0).strip_suffix(['%', '％']) {
        Some(per_cent) => positive(per_cent, notation::Unit::NONE).map(|size| Tolerance::Share(size / 100.0)),
        None => positive(line.field(0), answer.unit()).map(Tolerance::Within),
    };
    tolerance
        .ok_or((line.number, "give a tolerance such as `2 %`, or one in the answer's unit such as `0.1 dB`".into()))
}
