//! Networks of any port count over frequency.
