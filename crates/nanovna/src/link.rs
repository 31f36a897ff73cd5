//! A serial port, and reading from it with a limit on size and time.

use std::time::Duration;

/// A line that has been silent for this long has no more to say.
const QUIET: Duration = Duration::from_millis(100);
/// The most time and bytes that the rest of an abandoned reply may take.
const LEFTOVERS: (Duration, usize) = (Duration::from_secs(10), 1 << 20);

/// Why an instrument gave no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The port has closed.
    Unplugged,
    /// No reply came in time.
    Silent,
    /// A reply began, and did not end in time.
    Cut,
    /// A reply is not what the protocol allows.
    Garbled,
    /// It is a tinySA, a spectrum analyzer with the same USB id and shell.
    TinySa,
    /// It is waiting for new firmware.
    BootLoader,
    /// It cannot sweep these frequencies.
    OutOfRange,
}

/// An open serial port.
#[expect(async_fn_in_trait, reason = "a page has one thread, so no future needs to be `Send`")]
pub trait Port {
    /// Sends all of `bytes`.
    ///
    /// # Errors
    /// If the port has closed.
    async fn write(&mut self, bytes: &[u8]) -> Result<(), Fault>;

    /// The next piece of input, of any size. It is empty only if nothing came within `wait`.
    ///
    /// # Errors
    /// If the port has closed.
    async fn read(&mut self, wait: Duration) -> Result<Vec<u8>, Fault>;

    /// The time since some fixed moment.
    fn now(&self) -> Duration;
}

/// Sends `request`, and gathers the reply until it `is_whole`. That may take `time`, and `most` bytes.
pub(crate) async fn ask(
    port: &mut impl Port,
    request: &[u8],
    (time, most): (Duration, usize),
    is_whole: impl Fn(&[u8]) -> bool,
) -> Result<Vec<u8>, Fault> {
    port.write(request).await?;
    let (deadline, mut reply) = (port.now() + time, Vec::new());
    while !is_whole(&reply) {
        let left = deadline.saturating_sub(port.now());
        if left.is_zero() {
            return Err(if reply.is_empty() { Fault::Silent } else { Fault::Cut });
        }
        reply.extend(port.read(left).await?);
        if reply.len() > most {
            return Err(Fault::Garbled);
        }
    }
    Ok(reply)
}

/// Discards input for all of `time`.
pub(crate) async fn wait(port: &mut impl Port, time: Duration) -> Result<(), Fault> {
    let deadline = port.now() + time;
    while port.now() < deadline {
        port.read(deadline.saturating_sub(port.now())).await?;
    }
    Ok(())
}

/// Discards input until the line is quiet.
pub(crate) async fn drain(port: &mut impl Port) -> Result<(), Fault> {
    let (deadline, mut count) = (port.now() + LEFTOVERS.0, 0);
    while port.now() < deadline && count < LEFTOVERS.1 {
        match port.read(QUIET).await?.len() {
            0 => return Ok(()),
            size => count += size,
        }
    }
    Err(Fault::Garbled)
}
