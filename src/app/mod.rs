//! The shell, the pages, and keeping them in step with the address.

mod article;
mod bar;
mod content;
mod embedded;
mod finding;
mod message;
mod navigation;
mod parts;
mod place;
mod registry;
mod show;

pub(crate) use navigation::start;

use crate::widgets::Host;

static HOST: Host = Host {
    current: navigation::current,
    go: navigation::go,
    state_changed: navigation::state_changed,
    embed: parts::embed,
    export: parts::export,
    show_link: parts::show_link,
};
