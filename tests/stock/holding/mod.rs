//! Chucks, vices, tables and tailstocks.
