//! What fields and addresses accept, and that they read back whatever the course writes.

use num_complex::Complex64;
use proptest::{prelude::*, test_runner::RngSeed};
use telegrapher_notation::{
    Unit,
    address::{Address, Query},
    parse::{self, Error},
    show,
};

#[test]
fn real_quantities() {
    let table: [(Unit, f64, &[&str]); 14] = [
        (
            Unit::HERTZ,
            2.4e9,
            &["2.4G", "2.4 GHz", "2400mhz", "2400 MHZ", "2.4e9", "2G4", "2,4 ghz", "2.4×10⁹", "2,400,000k"],
        ),
        (Unit::FARAD, 4.7e-12, &["4.7p", "4p7", "4.7 pF", "4.7PF", "4700f", "4700 fF", "4.7x10^-12"]),
        (Unit::HENRY, 1e-5, &["10uH", "10 µH", "10μh", "0.01mH"]),
        (Unit::OHM, 50.0, &["50Ω", "50 ohm", "50 Ohms", "５０", " 50 ", "+50", "50R", "0.05k", "50+0j"]),
        (Unit::OHM, f64::INFINITY, &["open", "OPEN", "inf", "∞ Ω", "開放", "オープン"]),
        (Unit::OHM, 0.0, &["short", "短絡", "-0"]),
        (Unit::METRE, 5.0, &["5", "5m", "5 M", "500cm", "5000mm", "0.005 km"]),
        (Unit::NONE, 0.5, &["0,5", ".5", "0,500", "50%", "1/2"]),
        (Unit::PERCENT, 0.05, &["5%", "5 %", "0.05"]),
        (Unit::WAVELENGTH, 0.25, &["λ/4", "1/4", "0.25λ", "1/4 λ", "2λ/8"]),
        (Unit::si("H/m"), 2.5e-7, &["250n", "250 nH", "250 nH/m"]),
        (Unit::si("Ω/m"), 5.0, &["5 ohm/m", "5Ω/m"]),
        (Unit::SECOND, 1e-10, &["100ps", "0.1 ns"]),
        (Unit::DB, -3.0, &["-3dB", "−3 db", "ー３"]),
    ];
    for (unit, expected, entries) in table {
        for entry in entries {
            assert_eq!(parse::real(entry, unit), Ok(expected), "{entry}");
        }
    }
}

#[test]
fn complex_quantities() {
    let table: [(f64, f64, &[&str]); 5] = [
        (
            100.0,
            -50.0,
            &["100-50j", "100 − j50", "100-50i", "100 - j50 Ω", "-50j+100", "-j50+100", "(0.1-j0.05)k", "1e2-5e+1j"],
        ),
        (50.0, 25.0, &["５０＋ｊ２５", "50+25j ohm", "50+j*25"]),
        (1.0, -1.0, &["1-j"]),
        (0.0, -50.0, &["-j50", "-50j", "j-50", "50∠-90", "50 @ 270°", "50∠−90° Ω"]),
        (1000.0, 2000.0, &["1k+2kj", "1k+j2k"]),
    ];
    for (re, im, entries) in table {
        for entry in entries {
            assert_eq!(parse::complex(entry, Unit::OHM), Ok(Complex64::new(re, im)), "{entry}");
        }
    }
    for entry in ["0.5∠30", "0.5@30", "-6.020599913dB@30", "0.5@0.5235987756rad"] {
        let error = parse::complex(entry, Unit::NONE).unwrap() - Complex64::new(0.75f64.sqrt() / 2.0, 0.25);
        assert!(error.norm() < 1e-9, "{entry}");
    }
    assert_eq!(parse::complex("short", Unit::NONE), Ok(-Complex64::ONE));
}

#[test]
fn refusals() {
    for entry in
        ["", "abc", "nan", "50 Hz", "1+2", "j+j", "100 50j", "1..2", "1,2,3", "4.1p7", "--5", "e", "k", "5²", "1e1.5"]
    {
        assert_eq!(parse::complex(entry, Unit::OHM), Err(Error::Unreadable), "{entry}");
    }
    assert_eq!(parse::real("1,000", Unit::OHM), Err(Error::AmbiguousComma));
    assert_eq!(parse::real("1e999", Unit::OHM), Err(Error::TooLarge));
    assert_eq!(parse::real("1+j", Unit::OHM), Err(Error::NotReal));
}

#[test]
fn a_plus_in_an_address_is_a_plus() {
    for hash in ["#/en/a?zl=25+25j", "#/en/a/?zl=25%2B25j", "#/en/a?x=1&amp;zl=25+25j"] {
        let address = Address::parse(hash);
        assert_eq!((address.path.join(" ").as_str(), address.query.get("zl")), ("en a", Some("25+25j")));
    }
}

fn unit() -> impl Strategy<Value = Unit> {
    let per_metre = ["F/m", "S/m", "m/s"].map(Unit::si);
    let units = [Unit::NONE, Unit::OHM, Unit::HERTZ, Unit::METRE, Unit::FARAD, Unit::SECOND, Unit::PERCENT, Unit::DB];
    prop::sample::select([&units[..], &per_metre].concat())
}

fn value() -> impl Strategy<Value = f64> {
    (-10.0..10.0, -11..14).prop_map(|(mantissa, power): (f64, i32)| mantissa * 10f64.powi(power))
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 2000, ..ProptestConfig::default() })]

    #[test]
    fn an_address_holds_a_value_exactly(re in value(), im in value(), unit in unit()) {
        prop_assert_eq!(parse::real(&show::compact(re, unit), unit), Ok(re));
        let z = Complex64::new(re, im);
        prop_assert_eq!(parse::complex(&show::compact_complex(z), Unit::OHM), Ok(z));
    }

    #[test]
    fn what_is_shown_can_be_typed(re in value(), im in value(), unit in unit()) {
        let typed = parse::real(&show::quantity(re, unit), unit).unwrap();
        prop_assert!((typed - re).abs() <= 6e-4 * re.abs() + 1e-13, "{}", show::quantity(re, unit));
        let z = Complex64::new(re, im);
        for shown in [show::complex(z, Unit::OHM), show::editable_complex(z, Unit::OHM)] {
            let typed = parse::complex(&shown, Unit::OHM);
            prop_assert!(typed.is_ok_and(|typed| (typed - z).norm() <= 6e-4 * z.norm() + 1e-12), "{}", shown);
        }
    }

    #[test]
    fn no_entry_is_nan(entry in "[-+0-9.,ejJkmMp@/()λΩ ∞é]{0,10}", unit in unit()) {
        prop_assert!(!parse::complex(&entry, unit).is_ok_and(Complex64::is_nan));
    }

    #[test]
    fn any_text_survives_an_address(part in ".+", key in ".*", value in ".*") {
        let address = Address { path: vec![part], query: Query::default().with(&key, &value) };
        prop_assert_eq!(Address::parse(&address.to_string()), address);
    }
}
