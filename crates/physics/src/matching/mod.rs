//! Power transfer and matching networks.
