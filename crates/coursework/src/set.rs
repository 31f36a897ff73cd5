//! A choice of problems from any lessons, as an address holds it.

use exercises::Seed;
use notation::address::Query;

use crate::Item;

/// Problems, and the terms on which they are set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Set {
    /// The names of their kinds, each once.
    pub problems: Vec<String>,
    /// What their numbers are drawn from.
    pub seed: Seed,
    /// Plain text. It may be empty.
    pub title: String,
    /// Whether it is to be handed in, and shows no solution until then.
    pub is_homework: bool,
    /// Whether homework has other numbers for each student number.
    pub is_personal: bool,
}

impl Set {
    /// The keys of an address that it is read from.
    pub const KEYS: [&str; 4] = ["problems", "seed", "title", "mode"];
    /// The most characters of a title that count.
    pub const LONGEST_TITLE: usize = 80;
    /// The most problems of a set.
    pub const MOST: usize = 100;

    /// Reads any address.
    pub fn new(query: &Query) -> Self {
        let [names, seed, title, mode] = Self::KEYS.map(|key| query.get(key).unwrap_or_default());
        let mut problems: Vec<String> = Vec::new();
        for name in names.split(',').map(str::trim).filter(|name| !name.is_empty()).take(Self::MOST) {
            if !problems.iter().any(|own| own == name) {
                problems.push(name.into());
            }
        }
        let title = title.trim().chars().filter(|c| !c.is_control()).take(Self::LONGEST_TITLE).collect::<String>();
        let (is_homework, is_personal) = (mode != "practice", mode == "personal");
        Self { problems, seed: Seed::new(seed), title: title.trim_end().into(), is_homework, is_personal }
    }

    /// What [`Self::new`] reads it from.
    pub fn query(&self) -> Query {
        let mode = match (self.is_homework, self.is_personal) {
            (false, _) => "practice",
            (true, false) => "homework",
            (true, true) => "personal",
        };
        let query = Query::default().with("problems", &self.problems.join(",")).with("seed", self.seed.as_str());
        if self.title.is_empty() { query } else { query.with("title", &self.title) }.with("mode", mode)
    }

    /// Its problems, as far as this course has them.
    pub fn items(&self) -> Vec<Item> {
        self.problems.iter().filter_map(|name| Item::find(name)).collect()
    }

    /// The seed of the problems that the student with this `number` sees on the screen.
    pub fn seed_on_screen(&self, number: &str) -> Seed {
        match (self.is_homework, self.is_personal) {
            (false, _) => self.seed.clone(),
            (true, false) => self.seed_for(""),
            (true, true) => self.seed_for(number),
        }
    }

    /// The seed that is a student's own. It is not the set's, with which a lesson's exercises would show the solutions,
    /// nor that of a set of other problems.
    pub(crate) fn seed_for(&self, number: &str) -> Seed {
        let both = [Seed::new(&["#", number.trim()].concat()).as_str(), self.seed.as_str(), &self.problems.join(",")]
            .join("\n");
        Seed::new(&format!("{:x}", exercises::hash(&both) >> 16))
    }
}
