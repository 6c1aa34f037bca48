//! Kinds of tool, and their shanks and holders.
