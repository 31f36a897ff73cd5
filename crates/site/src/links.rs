//! Where links lead, both on the plain pages and in the app.

use figures::{Selection, Session};
use notation::{Lang, address::Query, markup::escape_xml};

use crate::{
    course::{Lesson, outline::REFERENCES},
    document::Placement,
    html::each,
    page::Page,
};

/// A place in the course.
pub(crate) struct Link {
    /// Relative to the plain pages.
    pub(crate) href: String,
    /// The same place in the app.
    pub(crate) route: String,
    /// The key of the placement that the link sets instead, in the app, the values, and the tab to turn to.
    set: Option<(String, String, Option<&'static str>)>,
    /// The number of the key equation that it leads to.
    pub(crate) number: Option<String>,
    /// The entry that previews it, as `<page>#<id>`.
    preview: Option<String>,
}

impl Link {
    fn new(href: String, route: String) -> Self {
        Self { href, route, set: None, number: None, preview: None }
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

    /// One of the app's pages for homework.
    pub(crate) fn homework(desk: &str, lang: Lang) -> Self {
        let route = format!("#/{}/homework/{desk}", lang.code());
        Self::new(format!("../{route}"), route)
    }

    /// A figure on its own page, which only the app has.
    pub(crate) fn figure(topic: &str, figure: &str, values: &str, lang: Lang) -> Self {
        let separator = if values.is_empty() { "" } else { "?" };
        let route = format!("#/{}/{topic}/{figure}{separator}{values}", lang.code());
        Self::new(format!("../{route}"), route)
    }

    /// The attributes of an `<a>`.
    pub(crate) fn attributes(&self) -> String {
        let set = self.set.as_ref().map_or_else(String::new, |(key, values, tab)| {
            let tab = each(tab, |tab| format!(r#" data-tab="{tab}""#));
            format!(r#" data-set="{}" data-values="{}"{tab}"#, escape_xml(key), escape_xml(values))
        });
        let preview = each(&self.preview, |entry| format!(r#" data-preview="{entry}""#));
        format!(r#"href="{}" data-route="{}"{set}{preview}"#, escape_xml(&self.href), escape_xml(&self.route))
    }
}

/// The id of a lesson's key equation among the formulas.
pub(crate) fn formula_id(lesson: &Lesson, id: &str) -> String {
    format!("{}--{id}", lesson.name)
}

pub(crate) fn is_external(target: &str) -> bool {
    ["https://", "http://", "mailto:"].iter().any(|scheme| target.starts_with(scheme))
}

/// What a link comes to.
pub(crate) enum Resolved {
    Link(Link),
    /// Plain text, since the course leaves its lesson out. For a key equation, the caption that stands for its number.
    LeftOut(Option<String>),
}

/// Follows a link as a lesson writes it, or says why it is dead.
pub(crate) fn resolve(page: &Page, target: &str) -> Result<Resolved, String> {
    if let Some(rest) = target.strip_prefix("set:") {
        let (rest, panel) = rest.split_once('#').map_or((rest, None), |(rest, panel)| (rest, Some(panel)));
        let (key, changes) = rest.split_once('?').unwrap_or((rest, ""));
        return set(page, key, changes, panel).map(Resolved::Link);
    }
    let (path, values) = target.split_once('?').unwrap_or((target, ""));
    if let Some(id) = path.strip_prefix("term:") {
        return term(page, id);
    }
    if let Some((before, figure)) = path.split_once('/') {
        let topic = page.course.catalog.check(figure, values)?;
        if before != topic && !page.course.lesson(before).is_some_and(|lesson| lesson.figures().contains(&figure)) {
            return Err(format!("the address of this figure is `{topic}/{figure}`"));
        }
        return Ok(Resolved::Link(Link::figure(before, figure, values, page.lang)));
    }
    let (name, id) = target.split_once('#').map_or((target, None), |(name, id)| (name, Some(id)));
    let Some(lesson) = (if name.is_empty() && id.is_some() { Some(page.lesson) } else { page.course.lesson(name) })
    else {
        let left_out = page.course.left_out(name).ok_or_else(|| format!("there is no lesson `{name}`"))?;
        let equation = left_out.document(page.lang).key_equations().find(|key| Some(key.id.as_str()) == id);
        return Ok(Resolved::LeftOut(equation.map(|key| key.caption.clone())));
    };
    match id {
        None => Ok(Resolved::Link(Link::page(lesson, page.lang))),
        Some(id) if lesson.document(page.lang).has_id(id) => {
            let link = Link::anchor(lesson, id, page.lang);
            let is_listed = link.number.is_some() && !lesson.is_home();
            let preview = is_listed.then(|| format!("{}#{}", REFERENCES[1], formula_id(lesson, id)));
            Ok(Resolved::Link(Link { preview, ..link }))
        }
        Some(id) => Err(format!("`{}` has no section, equation or figure `{id}`", lesson.name)),
    }
}

fn term(page: &Page, id: &str) -> Result<Resolved, String> {
    match page.course.term(id) {
        Some((lesson, term)) => {
            let preview = Some(format!("{}#{}", REFERENCES[0], term.anchor()));
            Ok(Resolved::Link(Link { preview, ..Link::anchor(lesson, &term.anchor(), page.lang) }))
        }
        None if page.course.is_defined_anywhere(id) => Ok(Resolved::LeftOut(None)),
        None => Err(format!("no lesson defines the term `{id}`")),
    }
}

fn set(page: &Page, key: &str, changes: &str, panel: Option<&str>) -> Result<Link, String> {
    let placement = page.document().placements().find(|placement| placement.key == key);
    let Placement { figure, values, .. } = placement.ok_or_else(|| format!("this page places no figure `{key}`"))?;
    if let Some(key) = Selection::KEYS.into_iter().find(|key| Query::parse(changes).get(key).is_some()) {
        return Err(format!("a link sets values only: place the figure again with another `{key}=`"));
    }
    let values = merge(values, changes);
    let link = Link::figure(page.course.catalog.check(figure, &values)?, figure, &values, page.lang);
    let tabs = page
        .course
        .catalog
        .find(figure)
        .map(|(_, own)| Session::placed(own, page.lang, &values).state.selection.tabs());
    let tabs: Vec<&str> = tabs.into_iter().flatten().map(|tab| tab.name).collect();
    let tab = panel.map(|panel| {
        tabs.iter().copied().find(|tab| *tab == panel).ok_or_else(|| format!("its tabs are {}", tabs.join(", ")))
    });
    Ok(Link { set: Some((key.into(), values, tab.transpose()?)), ..link })
}

/// The query `initial` with `changes` applied.
pub(crate) fn merge(initial: &str, changes: &str) -> String {
    let changes = Query::parse(changes);
    changes.iter().fold(Query::parse(initial), |query, (name, value)| query.with(name, value)).to_string()
}
