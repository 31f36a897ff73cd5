//! The one style sheet that the app and the plain pages share.

use std::path::Path;

use crate::Failure;

/// The CSS files of `folder`, in name order, joined and minified.
pub(crate) fn bundle(folder: &Path) -> Result<String, Failure> {
    let paths = crate::list(folder)?;
    let sheets = paths.iter().filter(|path| path.extension().is_some_and(|extension| extension == "css"));
    sheets.map(|path| Ok(minify(&crate::read(path)?))).collect()
}

/// Drops comments, and white space that cannot matter. After compression, a cleverer minifier gains little more.
fn minify(css: &str) -> String {
    let mut minified = String::new();
    let mut rest = css;
    let mut spaced = false;
    while let Some(first) = rest.chars().next() {
        let (token, after) = rest.split_at(token_length(rest, first));
        rest = after;
        if first.is_ascii_whitespace() {
            spaced = true;
        } else if !token.starts_with("/*") {
            let separates = !minified.is_empty() && !minified.ends_with(['{', '}', ';', ',', ':']);
            if spaced && separates && !"{};,".contains(first) {
                minified.push(' ');
            }
            minified.push_str(token);
            spaced = false;
        }
    }
    minified
}

/// The length of the comment, string or single character that `css` starts with.
fn token_length(css: &str, first: char) -> usize {
    if let Some(comment) = css.strip_prefix("/*") {
        return comment.find("*/").map_or(css.len(), |end| end + "/**/".len());
    }
    if first != '"' && first != '\'' {
        return first.len_utf8();
    }
    let mut escaped = false;
    for (index, c) in css.char_indices().skip(1) {
        if c == first && !escaped {
            return index + 1;
        }
        escaped = c == '\\' && !escaped;
    }
    css.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_and_layout_go() {
        assert_eq!(minify("/* it's */\na,\nb {\n  color: red; /* x */\n}\n"), "a,b{color:red;}");
    }

    #[test]
    fn spaces_that_carry_meaning_stay() {
        let css = r#"a :hover{width:calc(1px + 2%);content:"é ; /* \" */ ";}@media (a) and (b){}"#;
        assert_eq!(minify(css), css);
    }
}
