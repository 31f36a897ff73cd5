//! Quantities as people type them: `2.4G`, `2400mhz`, `4p7`, `100 − j50`, `0.5∠30`, `open`, `５０＋ｊ２５`, `0,5`.

use num_complex::Complex64;

use crate::{Text, Unit, text};

/// Why an entry is not a quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// It is not a number in the field's unit.
    Unreadable,
    /// As in `1,000`, the comma could mark decimals or thousands.
    AmbiguousComma,
    /// It is finite as written, but beyond what a number can hold.
    TooLarge,
    /// It has an imaginary part, where a real number is wanted.
    NotReal,
}

impl Error {
    /// What is wrong, as a sentence.
    pub fn message(self) -> Text {
        match self {
            Self::Unreadable => text("That is not a number in this unit.", "この単位の数値として読み取れません。"),
            Self::AmbiguousComma => text(
                "The comma could mark decimals or thousands: use a point for decimals, and no separator for thousands.",
                "カンマが小数点か桁区切りか判断できません。小数点にはピリオドを使い、桁区切りは省いてください。",
            ),
            Self::TooLarge => text("That number is too large.", "数値が大きすぎます。"),
            Self::NotReal => text("This value has no imaginary part.", "この値は実数で入力してください。"),
        }
    }
}

/// A real quantity in SI units. It may be infinite (`inf`, `open`), but is never NaN.
///
/// # Errors
/// If `entry` is not one.
pub fn real(entry: &str, unit: Unit) -> Result<f64, Error> {
    let value = complex(entry, unit)?;
    if value.im == 0.0 { Ok(value.re) } else { Err(Error::NotReal) }
}

/// A complex quantity in SI units. Without a unit, `open` and `short` are the reflections +1 and −1.
///
/// # Errors
/// If `entry` is not one.
pub fn complex(entry: &str, unit: Unit) -> Result<Complex64, Error> {
    let entry = normalise(entry)?;
    if let Some(value) = word(&entry.to_ascii_lowercase(), unit) {
        return Ok(value.into());
    }
    let value = if let Some((inside, suffix)) = entry.strip_prefix('(').and_then(|rest| rest.split_once(')')) {
        rectangular(inside, unit)? * term(&["1", suffix].concat(), unit)?
    } else if let Some((magnitude, angle)) = entry.split_once('@') {
        polar(magnitude, angle, unit)?
    } else {
        rectangular(&entry, unit)?
    };
    if value.is_finite() { Ok(value + Complex64::ZERO) } else { Err(Error::TooLarge) }
}

/// Whether `entry` is a magnitude and an angle.
pub fn is_polar(entry: &str) -> bool {
    normalise(entry).is_ok_and(|entry| entry.contains('@'))
}

/// ASCII spellings of full-width and typographic characters, and no spaces.
fn normalise(entry: &str) -> Result<String, Error> {
    let mut plain = String::new();
    let mut after_space = false;
    for c in entry.chars() {
        let c = match c {
            '！'..='～' => char::from_u32(c as u32 - 0xFEE0).unwrap_or(c),
            '−' | '–' | '—' | '‐' | '‑' | 'ー' | '⁻' => '-',
            'µ' | 'μ' => 'u',
            '\u{2126}' | 'ω' => 'Ω',
            '∠' | '<' => '@',
            '。' => '.',
            '、' => ',',
            _ => "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find(|(raised, _)| *raised == c).map_or(c, |(_, digit)| digit),
        };
        // `100 50j` has lost its sign; joining the digits would read it as 10050j.
        if after_space && c.is_ascii_digit() && plain.ends_with(|last: char| last.is_ascii_digit()) {
            return Err(Error::Unreadable);
        }
        after_space = c.is_whitespace();
        if !after_space {
            plain.push(c);
        }
    }
    let raised = entry.contains(|c| "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c));
    if raised && !plain.contains("×10") {
        return Err(Error::Unreadable);
    }
    let plain = ["×10^", "x10^", "*10^"].iter().fold(plain, |plain, times| plain.replace(times, "e"));
    Ok(if raised { plain.replace("×10", "e") } else { plain })
}

fn word(entry: &str, unit: Unit) -> Option<f64> {
    let (ohms, reflection) = match strip_unit(entry, unit).unwrap_or(entry) {
        _ if matches!(entry, "inf" | "+inf" | "infinity") => return Some(f64::INFINITY),
        "inf" | "∞" | "+∞" | "無限大" => return Some(f64::INFINITY),
        "-inf" | "-∞" => return Some(f64::NEG_INFINITY),
        "open" | "開放" | "オ-プン" => (f64::INFINITY, 1.0),
        "short" | "短絡" | "ショ-ト" => (0.0, -1.0),
        _ => return None,
    };
    [(Unit::OHM, ohms), (Unit::NONE, reflection)].into_iter().find(|(wanted, _)| *wanted == unit).map(|pair| pair.1)
}

fn polar(magnitude: &str, angle: &str, unit: Unit) -> Result<Complex64, Error> {
    let angle = strip_unit(angle, unit).unwrap_or(angle);
    let degrees = term(angle, Unit::DEGREE)?;
    let magnitude = match strip_unit(magnitude, Unit::DB) {
        Some(db) if unit == Unit::NONE => 10f64.powf(term(db, unit)? / 20.0),
        _ => term(magnitude, unit)?,
    };
    let exact = |part: f64| if part.abs() < 1e-15 { 0.0 } else { part };
    let (sin, cos) = (degrees % 360.0).to_radians().sin_cos();
    Ok(magnitude * Complex64::new(exact(cos), exact(sin)))
}

/// At most one real and one imaginary term, in either order.
fn rectangular(entry: &str, unit: Unit) -> Result<Complex64, Error> {
    let bytes = entry.as_bytes();
    let split = (1..bytes.len()).find(|&at| matches!(bytes[at], b'+' | b'-') && !b"eEjJ".contains(&bytes[at - 1]));
    let split = split.or_else(|| (2..bytes.len()).find(|&at| matches!(bytes[at - 1..=at], [b'j' | b'J', b'+' | b'-'])));
    let split = split.filter(|&at| !matches!(&entry[..at], "-j" | "+j"));
    let Some(at) = split else { return part(entry, unit).map(|(value, _)| value) };
    let ((first, first_imaginary), (second, second_imaginary)) = (part(&entry[..at], unit)?, part(&entry[at..], unit)?);
    if first_imaginary == second_imaginary { Err(Error::Unreadable) } else { Ok(first + second) }
}

/// One signed term, and whether it is imaginary.
fn part(entry: &str, unit: Unit) -> Result<(Complex64, bool), Error> {
    let is_j = |c: char| matches!(c, 'j' | 'J' | 'i' | 'I');
    let (sign, body) = entry.split_at(usize::from(entry.starts_with(['+', '-'])));
    let bare = strip_unit(body, unit).unwrap_or(body);
    let imaginary = match (body.strip_prefix(is_j), bare.strip_suffix(is_j)) {
        _ if bare.len() == 1 && bare.starts_with(is_j) => "1",
        (Some(rest), _) | (None, Some(rest)) => rest.trim_matches('*'),
        (None, None) => return Ok((term(entry, unit)?.into(), false)),
    };
    let size = term(imaginary, unit)?;
    Ok((Complex64::new(0.0, if sign == "-" { -size } else { size }), true))
}

/// One real number with its prefix and unit, or a fraction such as `1/4` or `3λ/8`.
fn term(entry: &str, unit: Unit) -> Result<f64, Error> {
    if let Some(radians) = entry.strip_suffix("rad").filter(|_| unit == Unit::DEGREE) {
        return term(radians, Unit::NONE).map(f64::to_degrees);
    }
    let bare = strip_unit(entry, unit).unwrap_or(entry);
    match bare.split_once('/') {
        Some((above, below)) => {
            let above = if above == "λ" && unit == Unit::WAVELENGTH { 1.0 } else { prefixed(above, unit)? };
            Ok(above / prefixed(below, Unit::NONE)?)
        }
        None => prefixed(entry, unit),
    }
}

fn prefixed(entry: &str, unit: Unit) -> Result<f64, Error> {
    // A lone `f` after a capacitance is femto: nobody here means whole farads.
    let femto = entry.strip_suffix('f').is_some_and(|rest| rest.ends_with(|c: char| c.is_ascii_digit()));
    let bare = strip_unit(entry, unit).filter(|_| !femto).unwrap_or(entry);
    let end = bare.find(|c: char| !matches!(c, '0'..='9' | '.' | ',' | '+' | '-' | 'e' | 'E')).unwrap_or(bare.len());
    let (number, rest) = bare.split_at(end);
    let (mantissa, exponent) = number.split_once(['e', 'E']).unwrap_or((number, "0"));
    let exponent = crate::decimal(exponent).ok_or(Error::Unreadable)?;
    let mut rest = rest.chars();
    let power = match rest.next() {
        None if unit == Unit::PERCENT && bare.len() < entry.len() => -2,
        None => 0,
        Some(prefix) => power_of(prefix, unit).ok_or(Error::Unreadable)?,
    };
    // In `4p7` the prefix stands where the point would.
    let decimals = rest.as_str();
    if !decimals.bytes().all(|byte| byte.is_ascii_digit()) || !(decimals.is_empty() || number == mantissa) {
        return Err(Error::Unreadable);
    }
    let point = if decimals.is_empty() { "" } else { "." };
    let exponent = (exponent + f64::from(power)).clamp(-9999.0, 9999.0).to_string();
    crate::decimal(&[&without_commas(mantissa)?, point, decimals, "e", &exponent].concat()).ok_or(Error::Unreadable)
}

fn without_commas(number: &str) -> Result<String, Error> {
    let (whole, has_point) = number.split_once('.').map_or((number, false), |(whole, _)| (whole, true));
    let mut groups = whole.trim_start_matches(['+', '-']).split(',');
    let leads = groups.next().is_some_and(|lead| (1..=3).contains(&lead.len()) && !lead.starts_with('0'));
    let thousands = leads && groups.all(|group| group.len() == 3);
    match whole.matches(',').count() {
        0 => Ok(number.into()),
        1 if !has_point && thousands => Err(Error::AmbiguousComma),
        1 if !has_point => Ok(number.replace(',', ".")),
        _ if thousands => Ok(number.replacen(',', "", whole.matches(',').count())),
        _ => Err(Error::Unreadable),
    }
}

fn power_of(prefix: char, unit: Unit) -> Option<i32> {
    Some(match (prefix, unit.numerator()) {
        ('%', "") | ('c', "m") => -2,
        ('r' | 'R', "Ω") => 0,
        // Case is often careless. Millihertz and megafarads do not occur here, so the likely one is meant.
        ('m', "Hz") => 6,
        ('m', _) | ('M', "F" | "H" | "s") => -3,
        ('M', _) => 6,
        ('f', _) | ('F', "F") => -15,
        ('p' | 'P', _) => -12,
        ('n' | 'N', _) => -9,
        ('u' | 'U', _) => -6,
        ('k' | 'K', _) => 3,
        ('g' | 'G', _) => 9,
        ('t' | 'T', "Hz" | "Ω") | ('T', _) => 12,
        _ => return None,
    })
}

/// `entry` without the unit at its end, in any case or common spelling.
fn strip_unit(entry: &str, unit: Unit) -> Option<&str> {
    fn strip<'a>(entry: &'a str, suffix: &str) -> Option<&'a str> {
        let (rest, end) = entry.split_at_checked(entry.len().checked_sub(suffix.len())?)?;
        (!suffix.is_empty() && end.eq_ignore_ascii_case(suffix)).then_some(rest)
    }
    let spellings: &[&str] = match unit.numerator() {
        "Ω" => &["ohms", "ohm", "オ-ム"],
        "°" => &["degrees", "deg", "度"],
        "λ" => &["lambda", "wavelengths", "wavelength", "wl", "波長"],
        "s" => &["sec", "秒"],
        _ => &[],
    };
    let per = strip(entry, &unit.symbol[unit.numerator().len()..]).unwrap_or(entry);
    spellings.iter().chain(&[unit.numerator()]).find_map(|spelling| strip(per, spelling))
}
