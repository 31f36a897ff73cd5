//! Where links lead, both on the plain pages and in the app.

use notation::{Lang, address::Query, markup::escape_xml};

use crate::{course::Lesson, page::Page};

/// A place in the course.
pub(crate) struct Link {
    /// Relative to the plain pages.
    pub(crate) href: String,
    /// The same place in the app.
    pub(crate) route: String,
    /// The figure of this page that the link sets instead, in the app, and the values.
    set: Option<(String, String)>,
    /// The number of the key equation that it leads to.
    pub(crate) number: Option<String>,
}

impl Link {
    fn new(href: String, route: String) -> Self {
        Self { href, route, set: None, number: None }
    }

    pub(crate) fn home(lang: Lang) -> Self {
        Self::new("index.html".into(), format!("#/{}", lang.code()))
    }

    pub(crate) fn page(lesson: &Lesson, lang: Lang) -> Self {
        if lesson.is_home() {
            return Self::home(lang);
        }
        Self::new(format!("{}.html", lesson.name), format!("#/{}/{}", lang.code(), lesson.name))
    }

    /// A section, equation or figure within a page.
    pub(crate) fn anchor(lesson: &Lesson, id: &str, lang: Lang) -> Self {
        let Self { href, route, .. } = Self::page(lesson, lang);
        Self {
            number: lesson.equation_number(id, lang),
            ..Self::new(format!("{href}#{id}"), format!("{route}?at={id}"))
        }
    }

    /// A figure on its own page, which only the app has.
    pub(crate) fn figure(lesson: &str, figure: &str, values: &str, lang: Lang) -> Self {
        let separator = if values.is_empty() { "" } else { "?" };
        let route = format!("#/{}/{lesson}/{figure}{separator}{values}", lang.code());
        Self::new(format!("../{route}"), route)
    }

    /// The attributes of an `<a>`.
    pub(crate) fn attributes(&self) -> String {
        let set = self.set.as_ref().map_or_else(String::new, |(figure, values)| {
            format!(r#" data-set="{}" data-values="{}""#, escape_xml(figure), escape_xml(values))
        });
        format!(r#"href="{}" data-route="{}"{set}"#, escape_xml(&self.href), escape_xml(&self.route))
    }
}

pub(crate) fn is_external(target: &str) -> bool {
    ["https://", "http://", "mailto:"].iter().any(|scheme| target.starts_with(scheme))
}

/// Follows a link as a lesson writes it, or says why it is dead.
pub(crate) fn resolve(page: &Page, target: &str) -> Result<Link, String> {
    let (path, values) = target.split_once('?').unwrap_or((target, ""));
    if let Some(figure) = path.strip_prefix("set:") {
        return set(page, figure, values);
    }
    let find = |name| page.course.lesson(name).ok_or_else(|| format!("there is no lesson `{name}`"));
    if let Some((lesson, figure)) = path.split_once('/') {
        page.course.catalog.check(&find(lesson)?.name, figure, values)?;
        return Ok(Link::figure(lesson, figure, values, page.lang));
    }
    let Some((name, id)) = target.split_once('#') else {
        return Ok(Link::page(find(target)?, page.lang));
    };
    let lesson = if name.is_empty() { page.lesson } else { find(name)? };
    if !lesson.document(page.lang).has_id(id) {
        return Err(format!("`{}` has no section, equation or figure `{id}`", lesson.name));
    }
    Ok(Link::anchor(lesson, id, page.lang))
}

fn set(page: &Page, figure: &str, changes: &str) -> Result<Link, String> {
    let initial = page.document().figure(figure).ok_or_else(|| format!("this page places no figure `{figure}`"))?;
    let (lesson, values) = (page.lesson_of(figure), merge(initial, changes));
    page.course.catalog.check(lesson, figure, &values)?;
    let link = Link::figure(lesson, figure, &values, page.lang);
    Ok(Link { set: Some((figure.into(), values)), ..link })
}

/// The query `initial` with `changes` applied.
fn merge(initial: &str, changes: &str) -> String {
    let changes = Query::parse(changes);
    changes.iter().fold(Query::parse(initial), |query, (name, value)| query.with(name, value)).to_string()
}
