//! Any address parses, survives being written back, and leaves every figure in a state that has a valid link.
#![no_main]

use figures::Session;
use notation::{Lang, address::Address};

libfuzzer_sys::fuzz_target!(|hash: &str| {
    let address = Address::parse(hash);
    assert_eq!(Address::parse(&address.to_string()), address);
    for figure in
        figures::all().filter(|figure| figure.params.iter().any(|spec| address.query.get(spec.name).is_some()))
    {
        let mut session = Session::new(figure, Lang::En);
        session.load(&address.query);
        assert_eq!(figure.check(&session.query().to_string()), Ok(()), "{}", figure.name);
    }
});
