//! Numbers as the course prints them: four digits, engineering prefixes, a true minus, and never `NaN` or `1e-17`.

use num_complex::Complex64;

use crate::Unit;

/// What stands for a value that does not exist.
pub const UNDEFINED: &str = "—";

const DIGITS: usize = 4;
const PREFIXES: [&str; 10] = ["f", "p", "n", "µ", "m", "", "k", "M", "G", "T"];

/// A pure number: `−0.6667`.
pub fn number(value: f64) -> String {
    quantity(value, Unit::NONE)
}

/// A number with its unit: `2.4 GHz`, `−72°`, `∞ Ω`.
pub fn quantity(value: f64, unit: Unit) -> String {
    with_digits(value, unit, DIGITS)
}

/// [`quantity`] with another count of significant digits, as for a marker in a narrow sweep.
pub fn with_digits(value: f64, unit: Unit, digits: usize) -> String {
    if value.is_nan() {
        return UNDEFINED.into();
    }
    let value = if value.abs() < rounding_noise(unit) { 0.0 } else { round(value, digits) };
    let (power, symbol) = scale(value, unit);
    join(&shifted(value, power).replace('-', "−"), &symbol)
}

/// A complex quantity: `100 − j50 Ω`, `j25 Ω`, `(1.2 + j3) MΩ`.
pub fn complex(value: Complex64, unit: Unit) -> String {
    let size = value.re.abs().max(value.im.abs());
    if value.is_nan() || !size.is_finite() {
        return quantity(if value.is_nan() { f64::NAN } else { size }, unit);
    }
    let part = |part: f64| if part.abs() < rounding_noise(unit).max(size * 5e-5) { 0.0 } else { round(part, DIGITS) };
    let (re, im) = (part(value.re), part(value.im));
    if im == 0.0 {
        return quantity(re, unit);
    }
    let (power, symbol) = scale(if (0.1..1e4).contains(&size) { 1.0 } else { size }, unit);
    let digits = rectangular(re, im, power);
    if re == 0.0 || power == 0 { join(&digits, &symbol) } else { join(&["(", &digits, ")"].concat(), &symbol) }
}

/// A complex number as magnitude and angle: `0.4472∠−26.57°`.
pub fn polar(value: Complex64) -> String {
    polar_in(value, Unit::NONE)
}

/// The same with a unit: `70.71 Ω∠45°`.
pub fn polar_in(value: Complex64, unit: Unit) -> String {
    let magnitude = quantity(value.norm(), unit);
    if magnitude == quantity(0.0, unit) || !value.is_finite() {
        return magnitude;
    }
    let degrees = (value.arg().to_degrees() * 100.0).round() / 100.0;
    [&magnitude, "∠", &quantity(if degrees == -180.0 { 180.0 } else { degrees }, Unit::DEGREE)].concat()
}

/// A value with all its digits, as a field shows it: `2.45 GHz`.
pub fn editable(value: f64, unit: Unit) -> String {
    with_digits(value, unit, 12)
}

/// A complex value with all its digits, as a field shows it.
pub fn editable_complex(value: Complex64, unit: Unit) -> String {
    if value.im == 0.0 {
        editable(value.re, unit)
    } else {
        join(&rectangular(round(value.re, 12), round(value.im, 12), 0), unit.symbol)
    }
}

/// A value as an address holds it, in ASCII and exact: `2.45G`, `inf`.
pub fn compact(value: f64, unit: Unit) -> String {
    // A bare `m` after a length would read as metres.
    let plain = !unit.prefixed || (unit.numerator() == "m" && value.abs() < 1.0);
    let power = if plain { 0 } else { scale(value, unit).0 };
    match exponent(value) - power {
        _ if value.is_infinite() => value.to_string(),
        -7..=11 => [&decimal(value, power), prefix(power)].concat().replace('µ', "u"),
        _ => format!("{value:e}"),
    }
}

/// A complex value as an address holds it: `100-50j`.
pub fn compact_complex(value: Complex64) -> String {
    let part = |part: f64| compact(part, Unit::NONE);
    match (value.re, value.im) {
        (re, 0.0) => part(re),
        (0.0, im) => part(im) + "j",
        (re, im) => [part(re).as_str(), if im > 0.0 { "+" } else { "" }, &part(im), "j"].concat(),
    }
}

/// `value` to `digits` significant digits.
pub fn round(value: f64, digits: usize) -> f64 {
    crate::decimal(&format!("{value:.*e}", digits.saturating_sub(1))).unwrap_or(value)
}

/// The power of ten that values as large as `size` are shown in, and the unit's symbol with that prefix.
pub fn scale(size: f64, unit: Unit) -> (i32, String) {
    let power = match exponent(size) {
        _ if unit == Unit::PERCENT => -2,
        _ if !unit.prefixed => 0,
        // A field reads `mHz` as a careless MHz, and `MF` as a careless mF.
        6.. if matches!(unit.numerator(), "F" | "H" | "s" | "m") => 3,
        ..-1 if unit == Unit::HERTZ => 0,
        -1..3 => 0,
        -14..=-13 if unit.numerator() == "F" => -12,
        exponent => (exponent.div_euclid(3) * 3).clamp(-15, 12),
    };
    (power, [if unit.prefixed { prefix(power) } else { "" }, unit.symbol].concat())
}

fn prefix(power: i32) -> &'static str {
    PREFIXES.get((power / 3 + 5) as usize).copied().unwrap_or_default()
}

/// Below this a value is what rounding left of a zero.
fn rounding_noise(unit: Unit) -> f64 {
    if matches!(unit.numerator(), "F" | "H" | "s") { 1e-19 } else { 1e-13 }
}

fn join(digits: &str, symbol: &str) -> String {
    [digits, if matches!(symbol, "" | "°") { "" } else { "\u{a0}" }, symbol].concat()
}

fn rectangular(re: f64, im: f64, power: i32) -> String {
    let sign = match (re == 0.0, im < 0.0) {
        (true, true) => "-j",
        (true, false) => "j",
        (false, true) => " - j",
        (false, false) => " + j",
    };
    let real = if re == 0.0 { String::new() } else { shifted(re, power) };
    [&real, sign, &shifted(im.abs(), power)].concat().replace('-', "−")
}

/// The shortest digits that identify |value|, and the power of ten of the first.
fn digits(value: f64) -> (String, i32) {
    let written = format!("{:e}", value.abs());
    let (mantissa, exponent) = written.split_once('e').unwrap_or(("0", "0"));
    (mantissa.replace('.', ""), exponent.parse().unwrap_or(0))
}

fn exponent(value: f64) -> i32 {
    // Writing the digits is slow, and needed only where the logarithm's rounding could matter.
    let power = value.abs().log10();
    if (power - power.round()).abs() > 1e-9 { power.floor() as i32 } else { digits(value).1 }
}

/// value/10^power, as a decimal where that is short and with a power of ten otherwise.
fn shifted(value: f64, power: i32) -> String {
    const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    match exponent(value) - power {
        _ if value.is_infinite() => if value > 0.0 { "∞" } else { "-∞" }.into(),
        -5..=6 => decimal(value, power),
        _ if value == 0.0 => "0".into(),
        rest => {
            let raise = |c: char| c.to_digit(10).map_or('⁻', |digit| SUPERSCRIPTS[digit as usize]);
            let raised: String = rest.to_string().chars().map(raise).collect();
            [&decimal(value, power + rest), "×10", &raised].concat()
        }
    }
}

/// value/10^power written out. It moves the point in the digits, so nothing is rounded.
fn decimal(value: f64, power: i32) -> String {
    if value == 0.0 {
        return "0".into();
    }
    let (digits, exponent) = digits(value);
    let sign = if value < 0.0 { "-" } else { "" };
    let whole = exponent - power + 1;
    match usize::try_from(whole) {
        Ok(0) | Err(_) => [sign, "0.", &"0".repeat(whole.unsigned_abs() as usize), &digits].concat(),
        Ok(whole) if whole >= digits.len() => [sign, &digits, &"0".repeat(whole - digits.len())].concat(),
        Ok(whole) => [sign, &digits[..whole], ".", &digits[whole..]].concat(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantities() {
        for (value, unit, expected) in [
            (2.4e9, Unit::HERTZ, "2.4 GHz"),
            (99_930.8, Unit::METRE, "99.93 km"),
            (999.96, Unit::OHM, "1 kΩ"),
            (2.0 / 3.0, Unit::VOLT, "0.6667 V"),
            (0.9228e-12, Unit::FARAD, "0.9228 pF"),
            (-72.0, Unit::DEGREE, "−72°"),
            (0.8, Unit::PERCENT, "80 %"),
            (-1e-17, Unit::VOLT, "0 V"),
            (-0.0, Unit::DB, "0 dB"),
            (3.2e-7, Unit::NONE, "3.2×10⁻⁷"),
            (f64::NEG_INFINITY, Unit::DB, "−∞ dB"),
            (f64::NAN, Unit::OHM, "—"),
        ] {
            assert_eq!(quantity(value, unit).replace('\u{a0}', " "), expected);
        }
    }

    #[test]
    fn complex_quantities() {
        for (re, im, expected) in [
            (24.8119, 24.621, "24.81 + j24.62 Ω"),
            (1e-15, -50.0, "−j50 Ω"),
            (50.0, 1e-9, "50 Ω"),
            (1.2e6, -3e6, "(1.2 − j3) MΩ"),
            (f64::INFINITY, 0.0, "∞ Ω"),
        ] {
            assert_eq!(complex(Complex64::new(re, im), Unit::OHM).replace('\u{a0}', " "), expected);
        }
        assert_eq!(polar(Complex64::new(0.4, -0.2)), "0.4472∠−26.57°");
        assert_eq!(polar(Complex64::new(-1.0, -1e-17)), "1∠180°");
    }

    #[test]
    fn addresses_hold_what_a_person_would_type() {
        assert_eq!(compact(2.45e9, Unit::HERTZ), "2.45G");
        assert_eq!(compact(1e-4, Unit::si("S/m")), "100u");
        assert_eq!(compact(0.005, Unit::METRE), "0.005");
        assert_eq!(compact_complex(Complex64::new(100.0, -50.0)), "100-50j");
    }
}
