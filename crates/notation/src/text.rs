//! Interface strings in both languages.

/// A language of the course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lang {
    /// English.
    En,
    /// Japanese.
    Ja,
}

impl Lang {
    /// Every language.
    pub const ALL: [Self; 2] = [Self::En, Self::Ja];

    /// The code used in addresses and `lang` attributes.
    pub fn code(self) -> &'static str {
        self.pick("en", "ja")
    }

    /// The language with this code.
    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|lang| lang.code() == code)
    }

    /// The one of two strings that is in this language.
    pub fn pick(self, en: &'static str, ja: &'static str) -> &'static str {
        text(en, ja).of(self)
    }

    /// The one of two templates that is in this language, [filled](fill) with `values`.
    pub fn say(self, en: &'static str, ja: &'static str, values: &[&str]) -> String {
        fill(self.pick(en, ja), values)
    }
}

/// A string in both languages, so that a missing translation does not compile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Text {
    /// In English.
    pub en: &'static str,
    /// In Japanese.
    pub ja: &'static str,
}

/// A string in both languages.
pub const fn text(en: &'static str, ja: &'static str) -> Text {
    Text { en, ja }
}

impl Text {
    /// The string in `lang`.
    pub fn of(self, lang: Lang) -> &'static str {
        match lang {
            Lang::En => self.en,
            Lang::Ja => self.ja,
        }
    }
}

/// `template` with `%1` to `%9` replaced by `values`. The two languages may use them in different orders.
pub fn fill(template: &str, values: &[&str]) -> String {
    let mut pieces = template.split('%');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let index = piece.bytes().next().filter(u8::is_ascii_digit).map(|digit| digit.wrapping_sub(b'1'));
        let (value, rest) = match index.and_then(|index| values.get(usize::from(index))) {
            Some(value) => (*value, &piece[1..]),
            None => ("%", piece),
        };
        filled.push_str(value);
        filled.push_str(rest);
    }
    filled
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_go_in_once_and_percent_signs_stay() {
        assert_eq!(fill("%2 is %1% of it, 100%", &["%2", "this"]), "this is %2% of it, 100%");
    }
}
