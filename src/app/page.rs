//! The page on show: its route, its figures, and the views that live as long as it does.

use std::{
    any::Any,
    cell::{Cell, RefCell},
    rc::Rc,
};

use figures::{Figure, Memory, Session};
use leptos::prelude::*;
use notation::{address::Query, markup};
use web_sys::{Document, HtmlElement};

use super::{Route, Target, View, article, bar, href, parts::Parts, registry};
use crate::{
    browser::{self, dom},
    present,
    widgets::{
        Layout, Live,
        button::{Icon, link},
        frame, rich,
    },
};

/// Keys of an address that belong to the page and not to a figure.
const PAGE_KEYS: [&str; 4] = ["theme", "at", "slide", "controls"];

thread_local! {
    /// Each figure's memory, which outlasts the page.
    static MEMORIES: RefCell<Vec<(&'static str, Memory)>> = const { RefCell::new(Vec::new()) };
}

type Follower = Box<dyn Fn(&Route)>;

/// What a page needs from the network.
pub(super) struct Content {
    document: Option<Document>,
    figures: Option<&'static [&'static Figure]>,
    parts: Parts,
}

pub(crate) struct Page {
    route: RefCell<Route>,
    /// The address that it stands under, so that its state is never written into another page's.
    hash: RefCell<String>,
    figures: RefCell<Vec<Live>>,
    views: RefCell<Vec<Box<dyn Any>>>,
    /// Called when the address changes but the page stays.
    on_revisit: RefCell<Vec<Follower>>,
    whole: Cell<bool>,
}

impl Page {
    pub(super) async fn fetch(route: &Route) -> Content {
        let name = match route.target {
            Target::Home | Target::Unknown(_) => Some("index"),
            Target::Lesson(lesson) => Some(lesson),
            Target::Practice(_) | Target::Figure(..) => None,
        };
        let document = match name {
            Some(name) => browser::fetch_page(&[route.lang.code(), "/", name, ".html"].concat()).await,
            None => None,
        };
        let figures = match name {
            Some("index") => registry::home_figures().await,
            _ => registry::figures(route.lesson()).await,
        };
        Content { document, figures, parts: Parts::fetch(route).await }
    }

    /// Replaces whatever is in the window.
    pub(super) fn show(route: &Route, content: &Content) -> Rc<Self> {
        for (name, value) in
            [("lang", route.lang.code()), ("data-view", route.view.name()), ("data-shown", ""), ("class", "")]
        {
            dom::set_root(name, value);
        }
        let page = Rc::new(Self {
            route: RefCell::new(route.clone()),
            hash: RefCell::default(),
            figures: RefCell::default(),
            views: RefCell::default(),
            on_revisit: RefCell::default(),
            whole: Cell::new(true),
        });
        if let (Some(main), Some(header)) = (dom::find("#page"), dom::find("#bar")) {
            if !article::is_early(route) {
                main.set_text_content(None);
            }
            page.mount(&header, &|| bar::bar(route));
            if page.fill(&main, route, content).is_none() {
                page.whole.set(false);
                main.set_text_content(None);
                page.mount(&main, &|| article::unreachable(route.lang));
            }
        }
        page
    }

    /// `None` if something that the page needs did not arrive.
    fn fill(self: &Rc<Self>, main: &HtmlElement, route: &Route, content: &Content) -> Option<()> {
        let figures = content.figures?;
        let parts = Some(&content.parts).filter(|parts| route.view != View::Present || parts.projector.is_some())?;
        match &route.target {
            Target::Home | Target::Lesson(_) => article::show(self, main, content.document.as_ref()?, figures, parts)?,
            Target::Practice(lesson) => (parts.practice.as_ref()?.page)(self, main, lesson),
            Target::Figure(_, name) => match figures.iter().find(|figure| figure.name == name) {
                Some(figure) => self.show_figure(main, figure, figures, parts)?,
                None => self.mount(main, &|| article::not_found(route, siblings(route, figures, ""))),
            },
            Target::Unknown(_) => {
                self.mount(main, &|| article::not_found(route, ().into_any()));
                main.first_element_child()?
                    .append_child(&article::part(content.document.as_ref()?, ".course")?.into())
                    .ok()?;
            }
        }
        Some(())
    }

    fn show_figure(
        self: &Rc<Self>,
        main: &HtmlElement,
        figure: &'static Figure,
        figures: &[&'static Figure],
        parts: &Parts,
    ) -> Option<()> {
        let route = self.route();
        let title = markup::plain(figure.title.of(route.lang));
        article::set_title(&title);
        let holder = dom::append(main, "div", "alone")?;
        dom::append(&holder, "h1", "unseen")?.set_text_content(Some(&title));
        let slot = dom::append(&holder, "div", "slot")?;
        self.place_figure(&slot, figure, "");
        match route.view {
            View::Read => self.mount(&holder, &|| siblings(&route, figures, figure.name)),
            View::Present => (parts.projector.as_ref()?.deck)(
                self,
                main,
                vec![present::Slide { id: figure.name.into(), title, content: slot }],
            )?,
            View::Embed => {}
        }
        Some(())
    }

    /// The route that the page was opened with.
    pub(crate) fn route(&self) -> Route {
        self.route.borrow().clone()
    }

    /// Mounts a view at the end of `parent`, until the page goes.
    pub(crate) fn mount(&self, parent: &HtmlElement, view: &dyn Fn() -> AnyView) {
        let owner = Owner::new();
        let view = owner.with(view);
        let handle = owner.with(|| mount_to(parent.clone(), move || view));
        self.views.borrow_mut().push(Box::new((handle, owner)));
    }

    /// Runs `figure` in `slot`, opening with `values` and whatever the address says about it.
    pub(super) fn place_figure(&self, slot: &HtmlElement, figure: &'static Figure, values: &str) {
        let route = self.route();
        let layout = match (route.view, &route.target) {
            (View::Present, _) => Layout::Slide,
            (View::Read, Target::Figure(..)) => Layout::Page,
            _ => Layout::Inline,
        };
        self.mount(slot, &|| {
            let live = Live::new(Session::placed(figure, route.lang, values).remembering(memory(figure.name)));
            live.load(&self.values_of(live));
            self.figures.borrow_mut().push(live);
            frame(live, layout, route.controls())
        });
    }

    pub(crate) fn figures(&self) -> Vec<Live> {
        self.figures.borrow().clone()
    }

    /// What stands before a parameter's name in the address: nothing on the figure's own page, else `<figure>.`.
    fn prefix(&self, live: Live) -> String {
        if matches!(self.route.borrow().target, Target::Figure(..)) {
            String::new()
        } else {
            [live.figure.name, "."].concat()
        }
    }

    fn values_of(&self, live: Live) -> Query {
        let (route, prefix) = (self.route.borrow(), self.prefix(live));
        let own = route.query.iter().filter(|(key, _)| !PAGE_KEYS.contains(key));
        own.filter_map(|(key, value)| Some((key.strip_prefix(&prefix)?, value)))
            .fold(Query::default(), |query, (key, value)| query.with(key, value))
    }

    /// The route with the present state of the figures.
    pub(crate) fn current(&self) -> Route {
        let mut route = self.route();
        for live in self.figures() {
            let prefix = self.prefix(live);
            route.query.retain(&|key| PAGE_KEYS.contains(&key) || !key.starts_with(&prefix));
            for (key, value) in live.query(!prefix.is_empty()).iter() {
                route.query.set(&[&prefix, key].concat(), value);
            }
        }
        route
    }

    /// Sets a key of the page's own in its address.
    pub(crate) fn set(&self, key: &str, value: &str) {
        self.route.borrow_mut().query.set(key, value);
        super::state_changed();
    }

    /// Calls `follow` when the address changes but the page stays.
    pub(crate) fn on_revisit(&self, follow: Follower) {
        self.on_revisit.borrow_mut().push(follow);
    }

    /// Takes the state in another address of this page. A figure whose values are the same is left alone.
    pub(super) fn revisit(&self, route: &Route) {
        self.route.replace(route.clone());
        for live in self.figures() {
            let values = self.values_of(live);
            if values != live.query(!self.prefix(live).is_empty()) || live.has_notes() {
                live.load(&values);
            }
        }
        self.on_revisit.borrow().iter().for_each(|follow| follow(route));
    }

    pub(super) fn shown_by(&self, hash: String) {
        self.hash.replace(hash);
    }

    pub(super) fn is_shown_by(&self, hash: &str) -> bool {
        *self.hash.borrow() == hash
    }

    /// Whether all that it needs arrived.
    pub(super) fn is_whole(&self) -> bool {
        self.whole.get()
    }
}

fn memory(figure: &'static str) -> Memory {
    MEMORIES.with_borrow_mut(|memories| match memories.iter().find(|own| own.0 == figure) {
        Some(own) => own.1.clone(),
        None => memories.push_mut((figure, Memory::default())).1.clone(),
    })
}

/// The way back to the lesson, and to its other figures.
fn siblings(route: &Route, figures: &[&'static Figure], own: &str) -> AnyView {
    let (lang, lesson) = (route.lang, route.lesson());
    let number = registry::number(lesson).to_string();
    let label = lang.say("Read lesson %1", "第%1章を読む", &[&number]);
    let back = link("back", href(lang, lesson), vec![Icon::LEFT.view(), rich(&label)].into_any());
    let other =
        |figure: &&Figure| link("other", href(lang, &[lesson, "/", figure.name].concat()), rich(figure.title.of(lang)));
    let others = figures.iter().filter(|figure| figure.name != own).map(other).collect_view();
    view! { <nav class="siblings" aria-label=lang.pick("This lesson", "この章")>{back}{others}</nav> }.into_any()
}
