//! A term or a symbol that a lesson defines.

pub(crate) struct Term {
    /// What links call it, in every lesson.
    pub(crate) id: String,
    /// Markdown, as are the three that follow. The symbol and the unit may be empty.
    pub(crate) name: String,
    pub(crate) symbol: String,
    pub(crate) unit: String,
    pub(crate) meaning: String,
    /// How the name is read, for sorting and searching: kana for a name in kanji. It may be empty.
    pub(crate) reading: String,
}

impl Term {
    /// Reads `id :: name {reading} :: symbol :: unit :: meaning`.
    pub(super) fn parse(text: &str) -> Result<Self, String> {
        let fields: Vec<&str> = text.splitn(5, "::").map(str::trim).collect();
        let is_id = |id: &str| !id.is_empty() && id.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
        match fields[..] {
            [id, name, symbol, unit, meaning] if is_id(id) && !name.is_empty() && !meaning.is_empty() => {
                let read = name.strip_suffix('}').and_then(|name| name.rsplit_once(" {"));
                let (name, reading) = read.unwrap_or((name, ""));
                let [id, name, symbol, unit, meaning, reading] =
                    [id, name, symbol, unit, meaning, reading].map(String::from);
                Ok(Self { id, name, symbol, unit, meaning, reading })
            }
            _ => Err("define a term as `::term id :: name :: symbol :: unit :: meaning`; symbol and unit may be empty"
                .into()),
        }
    }

    /// The id of its place in the lesson, and of its entry in the glossary.
    pub(crate) fn anchor(&self) -> String {
        format!("term-{}", self.id)
    }
}
