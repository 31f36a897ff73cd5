//! Homework from the set to the marks, with no browser.
#![cfg(test)]

mod gradebook;
mod marking;
mod sheets;

use notation::address::Query;
use telegrapher_coursework::Set;

fn set(query: &str) -> Set {
    Set::new(&Query::parse(query))
}

#[test]
fn a_set_survives_its_address_whatever_that_holds() {
    let own = set("problems=vswr,,walk, vswr&seed=%20Ｗeek-3&title=A%26B%0A<i>&mode=personal");
    assert_eq!(own.query().to_string(), "problems=vswr,walk&seed=week-3&title=A%26B%3Ci%3E&mode=personal");
    assert_eq!(Set::new(&own.query()), own);
    // A link that has lost its end gives no solution away.
    assert!(set("problems=vswr&mode=prac").is_homework && !set("mode=practice").is_homework);
}

#[test]
fn homework_has_numbers_that_no_page_with_solutions_shows() {
    let seed = |query, number| set(query).seed_on_screen(number).as_str().to_owned();
    assert_eq!(seed("problems=vswr&seed=7&mode=practice", "A1"), "7");
    assert_eq!(seed("problems=vswr&seed=7&title=Any", "A1"), seed("problems=vswr&seed=7", "B2"));
    assert_ne!(seed("problems=vswr&seed=7", ""), seed("problems=vswr,walk&seed=7", ""));
    assert_eq!(seed("problems=vswr&seed=7&mode=personal", " Ａ1"), seed("problems=vswr&seed=7&mode=personal", "a1"));
    // Links and files depend on these.
    assert_eq!(
        [seed("problems=vswr&seed=7", ""), seed("problems=vswr&seed=7&mode=personal", "a1")],
        ["e2a50cf95265", "9e4898f386ae"]
    );
}
