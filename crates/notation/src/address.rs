//! Addresses: `#/en/reflection/standing-wave?zl=100-50j&view=embed`.

use std::fmt::{self, Write};

/// The `key=value` pairs after the `?`, in order and each key once.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Query(Vec<(String, String)>);

impl Query {
    /// Reads any text. A `+` is a plus sign, since loads have them. Of a repeated key the last counts.
    pub fn parse(query: &str) -> Self {
        let mut pairs = Self::default();
        // A snippet copied as text keeps its `&amp;`.
        for pair in query.split('&').map(|pair| pair.strip_prefix("amp;").unwrap_or(pair)).filter(|p| !p.is_empty()) {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            pairs.set(&decode(key), &decode(value));
        }
        pairs
    }

    /// The value of `key`.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.iter().find(|pair| pair.0 == key).map(|pair| pair.1)
    }

    /// Gives `key` this value, in its old place or at the end.
    pub fn set(&mut self, key: &str, value: &str) {
        match self.0.iter_mut().find(|pair| pair.0 == key) {
            Some(pair) => value.clone_into(&mut pair.1),
            None => self.0.push((key.into(), value.into())),
        }
    }

    /// This query, with `key` set.
    pub fn with(mut self, key: &str, value: &str) -> Self {
        self.set(key, value);
        self
    }

    /// Keeps the pairs whose key passes `keep`.
    pub fn retain(&mut self, keep: &dyn Fn(&str) -> bool) {
        self.0.retain(|pair| keep(&pair.0));
    }

    /// The pairs.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }
}

impl fmt::Display for Query {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (key, value)) in self.iter().enumerate() {
            out.write_str(if index == 0 { "" } else { "&" })?;
            encode(key, out)?;
            out.write_char('=')?;
            encode(value, out)?;
        }
        Ok(())
    }
}

/// The part of a URL from its `#` on.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Address {
    /// Language, lesson and figure, as far as they are given.
    pub path: Vec<String>,
    /// State and view.
    pub query: Query,
}

impl Address {
    /// Reads any text.
    pub fn parse(hash: &str) -> Self {
        let hash = hash.strip_prefix('#').unwrap_or(hash);
        let (path, query) = hash.split_once('?').unwrap_or((hash, ""));
        Self { path: path.split('/').filter(|part| !part.is_empty()).map(decode).collect(), query: Query::parse(query) }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(if self.path.is_empty() { "#/" } else { "#" })?;
        for part in &self.path {
            out.write_char('/')?;
            encode(part, out)?;
        }
        if self.query.0.is_empty() { Ok(()) } else { write!(out, "?{}", self.query) }
    }
}

fn encode(text: &str, out: &mut fmt::Formatter<'_>) -> fmt::Result {
    text.bytes().try_for_each(|byte| {
        if byte.is_ascii_alphanumeric() || b"+-.,:_~@*!".contains(&byte) {
            out.write_char(byte.into())
        } else {
            write!(out, "%{byte:02X}")
        }
    })
}

/// Undoes percent-encoding. A `%` that starts no escape stays.
fn decode(text: &str) -> String {
    let mut pieces = text.split('%');
    let mut bytes = pieces.next().unwrap_or_default().as_bytes().to_vec();
    for piece in pieces {
        let hex = piece.get(..2).filter(|hex| !hex.starts_with('+'));
        let escape = hex.and_then(|hex| u8::from_str_radix(hex, 16).ok());
        bytes.push(escape.unwrap_or(b'%'));
        bytes.extend(piece.bytes().skip(if escape.is_some() { 2 } else { 0 }));
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
