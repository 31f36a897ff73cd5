//! What a `::: problem` box holds. It shows among the lesson's exercises; `crate::task` works it out.

pub(crate) struct Task {
    pub(crate) id: String,
    pub(crate) title: String,
    /// The question, and its line.
    pub(crate) question: (usize, String),
    pub(crate) lines: Vec<TaskLine>,
}

/// A line such as `::given R :: 25, 100 :: Ω`.
pub(crate) struct TaskLine {
    pub(crate) number: usize,
    form: &'static Form,
    fields: Vec<String>,
}

struct Form {
    word: &'static str,
    /// How it is written. Fields in brackets may be left out.
    usage: &'static str,
    /// The fields that hold words, which a translation changes.
    words: &'static [usize],
    is_single: bool,
}

static FORMS: [Form; 9] = [
    Form { word: "::given", usage: "name :: value, value, … [:: unit]", words: &[], is_single: false },
    Form { word: "::let", usage: "name :: formula [:: unit]", words: &[], is_single: false },
    Form { word: "::require", usage: "formula > formula", words: &[], is_single: false },
    Form { word: "::answer", usage: "symbol :: formula [:: unit]", words: &[], is_single: true },
    Form { word: "::tolerance", usage: "2 %", words: &[], is_single: true },
    Form {
        word: "::mistake",
        usage: "name :: formula :: what went wrong :: advice [:: id]",
        words: &[2, 3],
        is_single: false,
    },
    Form { word: "::hint", usage: "words", words: &[0], is_single: true },
    Form { word: "::step", usage: "words [:: formula]", words: &[0], is_single: false },
    Form { word: "::figure", usage: "name values", words: &[], is_single: true },
];

impl Task {
    /// Its kind's name, in addresses and in saved progress.
    pub(crate) fn name(&self) -> String {
        [exercises::written::PREFIX, &self.id].concat()
    }

    pub(super) fn add(&mut self, number: usize, word: &str, rest: &str) -> Result<(), String> {
        let form = FORMS.iter().find(|form| form.word == word).ok_or_else(|| {
            format!("a problem has no `{word}`, but {}", FORMS.each_ref().map(|form| form.word).join(", "))
        })?;
        let fields: Vec<String> = rest.split("::").map(|field| field.trim().into()).collect();
        let most = form.usage.split("::").count();
        let needed = most - usize::from(form.usage.contains('['));
        if !(needed..=most).contains(&fields.len()) || fields[..needed].iter().any(String::is_empty) {
            return Err(format!("write `{word} {}`", form.usage));
        }
        if form.is_single && self.all(word).next().is_some() {
            return Err(format!("a problem has one `{word}` at most"));
        }
        self.lines.push(TaskLine { number, form, fields });
        Ok(())
    }

    /// The lines that start with `word`.
    pub(crate) fn all<'a>(&'a self, word: &'a str) -> impl Iterator<Item = &'a TaskLine> {
        self.lines.iter().filter(move |line| line.word() == word)
    }
}

impl TaskLine {
    pub(crate) fn word(&self) -> &'static str {
        self.form.word
    }

    /// Empty if it is left out.
    pub(crate) fn field(&self, index: usize) -> &str {
        self.fields.get(index).map_or("", String::as_str)
    }

    /// What is the same in every language.
    pub(crate) fn outline(&self) -> String {
        let fields = self.fields.iter().enumerate().filter(|(index, _)| !self.form.words.contains(index));
        let fields: Vec<String> = fields.map(|(_, field)| field.split_whitespace().collect()).collect();
        format!("`{} {}`", self.word(), fields.join(" :: "))
    }
}
