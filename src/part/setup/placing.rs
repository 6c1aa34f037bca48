//! Where the stock lies in each setup.
