//! The value of a formula that a lecturer wrote. formulac reads it.

use std::f64::consts::PI;

use formulac::{Builder, UserFn};
use physics::{Complex, SPEED_OF_LIGHT};

const CONSTANTS: [(&str, Complex); 4] = [
    ("j", Complex::I),
    ("pi", Complex::new(PI, 0.0)),
    ("deg", Complex::new(PI / 180.0, 0.0)),
    ("c", Complex::new(SPEED_OF_LIGHT, 0.0)),
];

/// `formula` with the named `values`.
pub(super) fn value(formula: &str, values: &[(&str, Complex)]) -> Result<Complex, String> {
    let functions = [
        UserFn::new("re", |[z]: [Complex; 1]| z.re.into()),
        UserFn::new("im", |[z]: [Complex; 1]| z.im.into()),
        // Adding zero turns −0 into +0, so that a negative number has the angle +π.
        UserFn::new("arg", |[z]: [Complex; 1]| (z + Complex::ZERO).arg().into()),
    ];
    let plain = formula.replace('−', "-").replace(['×', '·'], "*").replace('π', "pi");
    let builder = Builder::<f64, 0>::new(&plain, []).with_constants(CONSTANTS.iter().chain(values).copied());
    let compiled = builder.with_user_functions(functions).compile().map_err(|error| {
        format!("cannot work out `{formula}` ({error}); give each name a line above, and write each product with `*`")
    })?;
    let value = compiled.eval(&[]);
    // What rounding leaves of a part that is 0, as in (−2)².
    let tidy = |part: f64| if part.abs() < 1e-12 * value.norm() { 0.0 } else { part };
    Ok(Complex::new(tidy(value.re), tidy(value.im)) + Complex::ZERO)
}

/// Whether a formula could use `name` for a value: it is a word, and means nothing yet.
pub(super) fn is_free(name: &str) -> bool {
    let is_word = name.starts_with(|c: char| c.is_ascii_alphabetic()) && name.chars().all(is_in_name);
    let probe = Complex::new(2.0, 3.0);
    is_word && value(name, &[]).is_err() && value(name, &[(name, probe)]) == Ok(probe)
}

pub(super) fn is_in_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_mean_what_they_do_on_paper() {
        let values = [("x", Complex::new(3.0, 0.0)), ("Z_L", Complex::new(50.0, 50.0))];
        for (formula, re, im) in [
            ("-x^2", -9.0, 0.0),
            ("2^-1 + 2^3^2", 512.5, 0.0),
            ("(-2)^2 − 12/x/2", 2.0, 0.0),
            ("1 - x - 2*-x", 4.0, 0.0),
            ("(Z_L - 50) / (Z_L + 50)", 0.2, 0.4),
            ("2*exp(j*90*deg)", 0.0, 2.0),
            ("arg(-x)/deg + re(Z_L) + im(conj(Z_L)) + abs(x + 4*j)", 185.0, 0.0),
            ("20*log10(100) + sqrt(x^2)", 43.0, 0.0),
            ("c / 1e9 × tan(π/4)", 0.299_792_458, 0.0),
        ] {
            let found = value(formula, &values).unwrap();
            assert!(
                (found - Complex::new(re, im)).norm() < 1e-9 && (im != 0.0 || found.im == 0.0),
                "{formula}: {found}"
            );
        }
    }

    #[test]
    fn what_is_not_a_whole_formula_is_refused() {
        for formula in
            ["", "2 x", "2x", "x(2)", "(x)(x)", "y", "x +", "(x", "x)", "log(x)", "sin()", "sin(x, x)", "50 Ω", "1,5"]
        {
            assert!(value(formula, &[("x", Complex::ONE)]).is_err(), "{formula}");
        }
    }

    #[test]
    fn a_name_that_a_formula_would_misread_is_not_free() {
        assert_eq!(["R", "Z_0", "len", "e"].map(is_free), [true; 4]);
        assert_eq!(["i", "j", "c", "E", "inf", "2R", "Γ", "a b", ""].map(is_free), [false; 9]);
    }
}
