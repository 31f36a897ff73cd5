//! Reading a plain decimal number.

/// The `f64` nearest to a text such as `-1.5e3`: digits, a point, signs and an exponent, and nothing else.
pub fn decimal(text: &str) -> Option<f64> {
    let plain = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit() || b".+-eE".contains(&byte));
    plain.then(|| nearest(text)).filter(|value| !value.is_nan())
}

#[cfg(not(target_arch = "wasm32"))]
fn nearest(text: &str) -> f64 {
    text.parse().unwrap_or(f64::NAN)
}

// JavaScript reads such a text exactly as `str::parse` does, whose tables would add 14 kB to every first page.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = Number)]
    fn nearest(text: &str) -> f64;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_rust_and_javascript_read_alike_is_taken() {
        assert_eq!(["-1.5e3", "+.5", "2.", "1e999"].map(decimal), [-1500.0, 0.5, 2.0, f64::INFINITY].map(Some));
        assert_eq!(["", " 1", ".", "1e", "--1", "0x10", "inf", "Infinity", "NaN"].map(decimal), [None; 9]);
    }
}
