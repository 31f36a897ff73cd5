//! The reader: it sorts each line into comment, option line, keyword or data, a slice of the file at a time.

use super::{
    Cause, Error, MAX_BYTES, Remark, Touchstone,
    fields::{self, Fields},
    header::{self, Header},
    lines::Lines,
    options::Options,
    problem::{Notices, excerpt},
    rows::Rows,
};

/// The bytes read in one step: a few milliseconds of work.
const SLICE: usize = 1 << 18;
/// The most comments that are kept, and the most characters of each.
const KEPT: usize = 200;

/// A file that is being read.
#[derive(Debug)]
pub struct Reader {
    lines: Lines,
    line: usize,
    named_ports: Option<usize>,
    section: Section,
    header: Header,
    options: Option<Options>,
    /// Whether the option line says anything. A bare `#` may be a blank line of prose, and gives way to one that does.
    options_stated: bool,
    /// What is wrong with the last `#` line. It was prose if a good one follows, and the option line if none does.
    bad_options: Option<Error>,
    rows: Option<Rows>,
    decimal_points: bool,
    comments: Vec<String>,
    notices: Notices,
}

/// Where a step of reading ends.
#[derive(Debug)]
pub enum Step {
    /// There is more.
    Reading(Box<Reader>),
    /// That was all.
    Done(Touchstone),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Section {
    Body,
    Information,
    AfterEnd,
}

impl Reader {
    /// Starts on a file. Of `name`, only an ending such as `.s2p` matters.
    ///
    /// # Errors
    /// If the size or the name is past the limits.
    pub fn new(name: &str, bytes: Vec<u8>) -> Result<Self, Error> {
        if bytes.len() > MAX_BYTES {
            return Err(Cause::TooLarge.into());
        }
        Ok(Self {
            lines: Lines::new(bytes),
            line: 0,
            named_ports: header::named_ports(name).map(header::within_ports).transpose()?,
            section: Section::Body,
            header: Header::default(),
            options: None,
            options_stated: false,
            bad_options: None,
            rows: None,
            decimal_points: false,
            comments: Vec::new(),
            notices: Notices::default(),
        })
    }

    /// The fraction of the file that has been read.
    pub fn progress(&self) -> f64 {
        self.lines.progress()
    }

    /// Reads the next slice.
    ///
    /// # Errors
    /// If the file is past the limits, or cannot be read without guessing.
    pub fn advance(mut self) -> Result<Step, Error> {
        let pause = self.lines.position() + SLICE;
        while self.lines.position() < pause {
            self.line += 1;
            match self.lines.next_line().map_err(|cause| cause.at(self.line))? {
                Some(text) => self.take_line(&text)?,
                None => return self.finish().map(Step::Done),
            }
        }
        Ok(Step::Reading(Box::new(self)))
    }

    fn take_line(&mut self, text: &str) -> Result<(), Error> {
        let split = if text.is_ascii() { text.split_once('!') } else { text.split_once(['!', '！']) };
        let (text, comment) = split.unwrap_or((text, ""));
        self.take_comment(comment);
        let text = fields::plain(text);
        let (text, line) = (fields::trimmed(&text), self.line);
        let keyword = header::keyword(text);
        match (self.section, keyword) {
            _ if text.is_empty() => {}
            (Section::Information, Some((_, letters, _))) if letters == "endinformation" => {
                self.section = Section::Body;
            }
            (Section::Information, _) => {}
            (Section::AfterEnd, _) => self.notices.add(line, Remark::SkippedText),
            (_, Some((written, letters, value))) => self.take_keyword(written, &letters, value)?,
            _ if fields::is_error_cell(text) => return Err(Cause::NotANumber(excerpt(text)).at(line)),
            _ if text.starts_with('#') => self.take_options(&text[1..]),
            _ if self.header.wants_references() => self.header.add_references(text).map_err(|cause| cause.at(line))?,
            _ if self.rows.is_none() && self.is_title(text) => self.notices.add(line, Remark::SkippedText),
            _ => self.take_numbers(text)?,
        }
        Ok(())
    }

    fn take_comment(&mut self, comment: &str) {
        if comment.is_empty() {
            return;
        }
        let lower = fields::plain(comment).to_ascii_lowercase();
        let unstated = self.options.as_ref().is_some_and(|options| options.references.is_none());
        let states_impedance = lower.trim_start().starts_with("port impedance");
        if lower.contains("not renormali") || (states_impedance && unstated && self.header.references.is_none()) {
            self.notices.add(self.line, Remark::NotRenormalised);
        }
        if self.rows.is_none() && self.comments.len() < KEPT && !comment.trim().is_empty() {
            let shown = comment.trim().chars().take(KEPT);
            self.comments.push(shown.map(|c| if c.is_control() { ' ' } else { c }).collect());
        }
    }

    fn take_options(&mut self, text: &str) {
        let open = self.rows.is_none() && !self.options_stated;
        match Options::parse(text) {
            Ok(options) if open => {
                if options.references.as_ref().is_some_and(Vec::is_empty) {
                    self.notices.add(self.line, Remark::AssumedReference);
                }
                self.options = Some(options);
                self.options_stated = !text.is_empty();
            }
            Ok(options) if self.options.as_ref() == Some(&options) => {}
            Ok(_) => self.notices.add(self.line, Remark::SecondOptionLine),
            Err(cause) => {
                self.bad_options = Some(cause.at(self.line));
                self.notices.add(self.line, Remark::SkippedText);
            }
        }
    }

    fn take_keyword(&mut self, written: &str, letters: &str, value: &str) -> Result<(), Error> {
        let line = self.line;
        let bad = || Err(Cause::BadKeyword(excerpt(written)).at(line));
        match (letters, &mut self.rows) {
            ("end", _) => self.section = Section::AfterEnd,
            ("begininformation", _) => self.section = Section::Information,
            ("noisedata", Some(rows)) => rows.open_noise(&self.header, &mut self.notices)?,
            (_, Some(_)) => return bad(),
            ("networkdata", None) if self.header.wants_references() => return Err(Cause::ReferenceCount.at(line)),
            ("networkdata", None) if !value.is_empty() => self.take_numbers(value)?,
            ("networkdata", None) => {}
            _ if self.header.set(written, letters, value).map_err(|cause| cause.at(line))? => {}
            _ if self.header.version_2 || self.options.is_some() => return bad(),
            _ => self.notices.add(line, Remark::SkippedText),
        }
        Ok(())
    }

    /// Above the option line anything but a row of numbers is a title. Below it, only a line with no number at all.
    fn is_title(&self, text: &str) -> bool {
        if self.options.is_none() && self.bad_options.is_none() {
            return !Fields::new(text).and_then(|fields| fields.numbers()).is_ok_and(|numbers| numbers.len() >= 3);
        }
        !text.split([' ', '\t', ',', ';', '"']).any(|word| word.starts_with(|c: char| "+-.0123456789".contains(c)))
    }

    fn take_numbers(&mut self, text: &str) -> Result<(), Error> {
        let line = self.line;
        let rows = match self.rows.take() {
            Some(rows) => rows,
            None => self.open_rows()?,
        };
        let fields = Fields::new(text).map_err(|cause| cause.at(line))?;
        let numbers = fields.numbers().map_err(|cause| cause.at(line))?;
        if fields.decimal_commas {
            self.notices.add(line, Remark::DecimalCommas);
        }
        self.decimal_points |= text.contains('.');
        if self.decimal_points && self.notices.has(Remark::DecimalCommas) {
            return Err(Cause::AmbiguousCommas.at(line));
        }
        self.rows.insert(rows).add(&numbers, line, &self.header, &mut self.notices)
    }

    fn open_rows(&mut self) -> Result<Rows, Error> {
        let Some(options) = self.options.clone() else {
            let foreign = self.notices.has(Remark::SkippedText);
            let cause = if foreign { Cause::NotTouchstone } else { Cause::NoOptionLine };
            return Err(self.bad_options.take().unwrap_or(cause.at(self.line)));
        };
        if self.header.ports == Some(2) && self.header.two_port_order.or(self.header.triangle).is_none() {
            self.notices.add(self.line, Remark::AssumedOrder);
        }
        Rows::new(options, &self.header, self.named_ports).map_err(|cause| cause.at(self.line))
    }

    fn finish(mut self) -> Result<Touchstone, Error> {
        let foreign = self.options.is_none() && self.notices.has(Remark::SkippedText);
        let rows = self.rows.ok_or(if foreign { Cause::NotTouchstone } else { Cause::NoData })?;
        let table = rows.finish(&self.header, &mut self.notices)?;
        let unmeasured = table.unmeasured();
        let network = table.finish(&self.header, &mut self.notices)?;
        Ok(Touchstone { network, comments: self.comments, notices: self.notices.0, unmeasured })
    }
}
