//! An instrument of either family.

use std::time::Duration;

use crate::{
    Fault, Plan, Port, Sweep,
    binary::{self, Binary},
    link::{ask, drain},
    shell::{self, Shell},
};

/// The time and the bytes that the first reply may take.
const GREETING: (Duration, usize) = (Duration::from_secs(1), 1024);

/// What an instrument says that it is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Identity {
    /// Such as `NanoVNA-H 4`.
    pub name: &'static str,
    /// The device's own text.
    pub firmware: String,
    /// The most points of one segment.
    pub points: usize,
}

/// Which data to ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Correction {
    /// Without the device's calibration.
    Raw,
    /// With it, if it has one switched on.
    Device,
}

enum Family {
    Shell(Shell),
    Binary(Binary),
}

/// A NanoVNA on a port. [Release](Self::release) it when done, or its screen stays frozen.
pub struct Vna<P> {
    port: P,
    identity: Identity,
    family: Family,
    /// Whether part of a reply may still be on its way.
    is_unsettled: bool,
}

impl<P: Port> Vna<P> {
    /// Finds out what is on `port`, and changes none of its settings.
    ///
    /// # Errors
    /// If that is no working NanoVNA.
    pub async fn connect(mut port: P) -> Result<Self, Fault> {
        // No text may come first: to the binary family a space is an order to write.
        let is_whole = |reply: &[u8]| reply == binary::GREETING || reply.ends_with(shell::PROMPT);
        drain(&mut port).await?;
        let greeting = match ask(&mut port, b"\r", GREETING, is_whole).await {
            // Half of a binary command may have swallowed it.
            Err(Fault::Silent | Fault::Cut) => {
                ask(&mut port, &[&binary::RESET[..], b"\r"].concat(), GREETING, is_whole).await?
            }
            other => other?,
        };
        drain(&mut port).await?;
        let (identity, family) = if greeting == binary::GREETING {
            Binary::meet(&mut port).await.map(|(identity, own)| (identity, Family::Binary(own)))?
        } else {
            Shell::meet(&mut port).await.map(|(identity, own)| (identity, Family::Shell(own)))?
        };
        Ok(Self { port, identity, family, is_unsettled: false })
    }

    /// What it is.
    pub fn identity(&self) -> &Identity {
        &self.identity
    }

    /// Sweeps once, in as many segments as the device needs. The oldest firmware gives a multiple of 101 points.
    ///
    /// # Errors
    /// If any segment fails. Unless the port has closed, another sweep may be tried.
    pub async fn sweep(&mut self, plan: Plan, correction: Correction) -> Result<Sweep, Fault> {
        self.settle().await?;
        let (port, most) = (&mut self.port, self.identity.points);
        let sweep = match &mut self.family {
            Family::Shell(shell) => shell.sweep(port, plan, most, correction).await,
            Family::Binary(binary) => binary.sweep(port, plan, most).await,
        }?;
        self.is_unsettled = false;
        Ok(sweep)
    }

    /// Puts back the owner's settings, and leaves the device sweeping by itself.
    ///
    /// # Errors
    /// If the device does not take that.
    pub async fn release(mut self) -> Result<(), Fault> {
        self.settle().await?;
        match &mut self.family {
            Family::Shell(shell) => shell.release(&mut self.port).await,
            Family::Binary(_) => Binary::release(&mut self.port).await,
        }
    }

    /// Clears what a failed or abandoned sweep left. The line counts as unsettled until the next one has ended well.
    async fn settle(&mut self) -> Result<(), Fault> {
        if std::mem::replace(&mut self.is_unsettled, true) { drain(&mut self.port).await } else { Ok(()) }
    }
}
