//! What a reader has typed, kept so that neither a reload nor a look at another page loses it.

use notation::address::Query;

use crate::{Help, Seed, Store, Working};

const FIRST_LINE: &str = "telegrapher-answers 1";
/// The most questions that are kept. Those touched longest ago go first.
const MOST: usize = 400;
const FIELDS: [&str; 4] = ["1", "2", "3", "4"];
const HELP: [(&str, Help); 2] = [("hint", Help::Hint), ("solution", Help::Solution)];

/// One tab's access to the stored answers: a line for each question. Without a store it lasts as long as the tab.
#[derive(Clone, Debug, Default)]
pub struct Notebook {
    /// The lines that this tab could not store.
    unstored: Vec<String>,
}

/// What a question's line starts with: its kind, the seed, and the index of its part.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Heading(String);

impl Heading {
    /// That of a `part` of the problem of this `kind` and `seed`.
    pub fn new(kind: &str, seed: &Seed, part: usize) -> Self {
        let query = Query::default().with("kind", kind).with("seed", seed.as_str()).with("part", &part.to_string());
        Self(query.to_string() + " ")
    }
}

fn try_key(index: usize) -> String {
    ["try", FIELDS[index]].concat()
}

/// The stored lines. `None` if they are in a format of another release, which is left alone.
fn stored(store: &dyn Store) -> Option<Vec<String>> {
    let text = store.get(Notebook::KEY).unwrap_or_else(|| FIRST_LINE.into());
    let mut lines = text.lines().map(String::from);
    (lines.next()? == FIRST_LINE).then(|| lines.collect())
}

impl Notebook {
    /// The store's key. Under it is a line with the version, and then the questions, the latest first.
    pub const KEY: &str = "telegrapher-answers";

    /// The reader's working on a question. It is blank if there is none.
    pub fn recall(&self, store: &dyn Store, heading: &Heading) -> Working {
        let lines = [self.unstored.clone(), stored(store).unwrap_or_default()].concat();
        let line = Query::parse(lines.iter().find_map(|line| line.strip_prefix(&heading.0)).unwrap_or_default());
        let is = |flag| line.get("is").is_some_and(|flags| flags.split(',').any(|own| own == flag));
        Working {
            entries: FIELDS.iter().map_while(|field| line.get(field)).map(String::from).collect(),
            tried: (0..Working::TRIES)
                .map_while(|index| line.get(&try_key(index)))
                .map(|entries| entries.split('\t').map(String::from).collect())
                .collect(),
            checked: is("checked"),
            help: HELP.into_iter().find(|help| is(help.0)).map_or(Help::None, |help| help.1),
            revealed: is("revealed"),
            solved: is("solved"),
        }
    }

    /// Keeps the working on a question, in place of any before.
    pub fn keep(&mut self, store: &dyn Store, heading: &Heading, working: &Working) {
        let flags = [("checked", working.checked), ("revealed", working.revealed), ("solved", working.solved)];
        let flags = flags.into_iter().chain(HELP.map(|(name, help)| (name, help == working.help)));
        let flags: Vec<&str> = flags.filter(|flag| flag.1).map(|flag| flag.0).collect();
        let fields = FIELDS.iter().zip(&working.entries);
        let query =
            fields.fold(Query::default().with("is", &flags.join(",")), |query, (name, entry)| query.with(name, entry));
        let tries = working.tried.iter().enumerate();
        let query = tries.fold(query, |query, (index, entries)| query.with(&try_key(index), &entries.join("\t")));
        let put = |lines: &mut Vec<String>| {
            lines.retain(|line| !line.starts_with(&heading.0));
            lines.insert(0, format!("{}{query}", heading.0));
            lines.truncate(MOST);
        };
        let is_stored = stored(store).is_some_and(|mut lines| {
            put(&mut lines);
            store.set(Self::KEY, Some(&[FIRST_LINE, "\n", &lines.join("\n")].concat()))
        });
        if is_stored {
            self.unstored.retain(|line| !line.starts_with(&heading.0));
        } else {
            put(&mut self.unstored);
        }
    }

    /// Forgets every answer.
    pub fn clear(&mut self, store: &dyn Store) {
        self.unstored.clear();
        store.set(Self::KEY, None);
    }
}
