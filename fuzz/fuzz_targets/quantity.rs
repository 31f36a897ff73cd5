//! Any entry in a field is refused, or gives a number that can be shown and that its link gives back.
#![no_main]

use notation::{Unit, parse, show};

libfuzzer_sys::fuzz_target!(|entry: &str| {
    for unit in [Unit::NONE, Unit::HERTZ, Unit::OHM, Unit::FARAD, Unit::METRE, Unit::DB, Unit::PERCENT] {
        if let Ok(value) = parse::real(entry, unit) {
            assert!(!value.is_nan() && !show::quantity(value, unit).contains("NaN"));
            if value.is_normal() && unit != Unit::PERCENT {
                assert_eq!(parse::real(&show::compact(value, unit), unit), Ok(value));
            }
        }
        if let Ok(value) = parse::complex(entry, unit) {
            assert!(!value.is_nan() && !(show::complex(value, unit) + &show::polar(value)).contains("NaN"));
        }
    }
});
