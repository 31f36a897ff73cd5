//! What the instruments share: files, traces and devices.
