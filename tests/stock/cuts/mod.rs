//! Cuts that scrap the part or overload the tool.
