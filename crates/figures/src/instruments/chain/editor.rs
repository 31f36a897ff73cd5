//! The controls that build a chain.

use physics::matching::{Element, Kind, Part as Component};

use super::{
    F, LINKS, START, STOP,
    links::{DEEPEST, Files, Link, MOST},
};
use crate::{
    instruments::common::{REFERENCE, Reordering, bring_within, element_kinds::KINDS, two_port_input},
    prelude::*,
};

/// How many of [`KINDS`] have a button.
const BUTTONS: usize = 8;

static LINE_Z0: Param<f64> = Param::real("", text("", ""), Unit::OHM, 0.0).limits(1.0, 1e3);

fn change(state: &mut State, change: impl FnOnce(&mut Vec<Link>)) {
    let mut links = state.get(&LINKS);
    change(&mut links);
    state.set(&LINKS, links);
}

/// Returns whether there was room.
fn add(state: &mut State, link: Link) -> bool {
    let has_room = state.get(&LINKS).len() < MOST;
    if has_room {
        change(state, |links| links.push(link));
    } else {
        let (en, ja) = (
            "A chain holds up to %1 two-ports. Remove one first.",
            "つなげる回路は%1個までです。先にどれかを削除してください。",
        );
        state.refuse(state.lang.say(en, ja, &[&MOST.to_string()]));
    }
    has_room
}

pub(super) fn offer_additions(state: &State, panel: &mut Panel) {
    let lang = state.lang;
    panel.text(Tone::Heading, lang.pick("Add at port 2", "ポート2側に追加"));
    panel.row(lang.pick("Add a two-port", "回路を追加"), |row| {
        let typical = |kind: Kind| {
            let element = Element::typical(kind, 500e6, REFERENCE);
            Link::Part(Element { value: if kind.is_line() { 0.15 } else { show::round(element.value, 2) }, ..element })
        };
        let links = KINDS[..BUTTONS].iter().map(|own| (own.0, typical(own.2))).chain([("pad", Link::Pad(6.0))]);
        for (code, link) in links {
            row.button(Button::new(&["add-", code].concat(), link.name(lang), move |state| _ = add(state, link)));
        }
    });
    panel.file(two_port_input(
        "file",
        lang.pick("A measured two-port (.s2p)", "測定した回路（.s2p）"),
        true,
        |state, file| {
            let (count, links) = (state.recall::<Files>().0.len(), state.get(&LINKS));
            // A link's address names files that it could not carry.
            if links.contains(&Link::File(count)) || (count < usize::from(u8::MAX) && add(state, Link::File(count))) {
                bring_within(state, &F, &file);
                let (first, last) = file.network.span();
                state.set(&START, first);
                state.set(&STOP, last);
                state.remember(|files: &mut Files| files.0.push(file));
            }
        },
    ));
}

/// The range of a link's value.
fn range(link: Link) -> Param<f64> {
    let field = |low, high| Param::real("", text("", ""), link.value().1, 0.0).limits(low, high);
    match link {
        Link::Part(element) if element.kind.is_line() => field(0.0, Element::LONGEST),
        Link::Part(Element { kind: Kind::Branch(_, Component::Resistor), .. }) => field(1e-3, 1e9),
        Link::Part(Element { kind: Kind::Transformer, .. }) => field(1e-3, 1e3),
        Link::Part(_) => field(1e-18, 1.0),
        Link::Pad(_) | Link::File(_) => field(0.0, DEEPEST),
    }
}

const ORDER: Reordering<Link> = Reordering {
    spoken: [text("Move toward port 1", "ポート1側へ移動"), text("Move toward port 2", "ポート2側へ移動")],
    fewest: 0,
    change: |state, edit| change(state, edit),
};

/// A row for each link, with its values and the buttons that move it.
pub(super) fn offer_table(state: &State, panel: &mut Panel) {
    let (lang, links, files) = (state.lang, state.get(&LINKS), state.recall::<Files>());
    let row = |(index, &link): (usize, &Link)| {
        let number = (index + 1).to_string();
        let name = |stem: &str| [stem, "-", &number].concat();
        let edit = move |state: &mut State, edit: &dyn Fn(&mut Link)| {
            change(state, |links| links.get_mut(index).into_iter().for_each(edit));
        };
        Panel::of(|row| {
            let title = [&number, " ", link.name(lang)].concat();
            row.text(Tone::Plain, &title);
            if let Link::File(file) = link {
                row.text(Tone::Plain, &files.0.get(file).map_or_else(|| show::UNDEFINED.into(), |own| own.label(lang)));
            } else {
                row.field(&name("value"), &title, &range(link), link.value().0, move |state, new| {
                    edit(state, &|link| {
                        if let Link::Part(Element { value, .. }) | Link::Pad(value) = link {
                            *value = new;
                        }
                    });
                });
            }
            match link {
                Link::Part(element) if element.kind.is_line() => {
                    row.field(&name("z0"), &[&title, " $Z_0$"].concat(), &LINE_Z0, element.z0, move |state, z0| {
                        edit(state, &|link| {
                            if let Link::Part(element) = link {
                                element.z0 = z0;
                            }
                        });
                    });
                }
                _ => row.text(Tone::Plain, ""),
            }
            row.row(&title, |buttons| ORDER.offer(lang, index, links.len(), buttons));
        })
    };
    if !links.is_empty() {
        let headings = [lang.pick("Two-port", "回路"), lang.pick("Value or length", "値・長さ"), "$Z_0$", ""];
        panel.table(&headings, links.iter().enumerate().map(row).collect());
    }
}
