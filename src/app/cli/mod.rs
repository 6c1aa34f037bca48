//! The command line: its commands, and which module does each.

mod building;
mod cldata;
mod cycle;
mod family;
mod gallery;
mod import;
mod listings;
mod moves;
mod options;
mod output;
mod report;
mod sending;
mod sheet;
mod simulating;
mod transfer;

use std::path::PathBuf;
use std::process::ExitCode;

use building::{build_for_use, build_from, build_setup, target};
use clap::{Parser, Subcommand};
use family::PartArguments;
use options::{AnyMachine, Force, Machine};
use output::{print, write_apart_from};
use simulating::{check_project, render};

use crate::app::desktop::{console, open_editor};
use crate::app::files::{self, Failure};
use crate::app::own_cycles::Cycles;
use crate::app::own_machines::user_folder;
use crate::base::message::message;

/// A conversational CNC editor for Fanuc, SINUMERIK, AxiOMA and LinuxCNC.
///
/// Without a command it opens the editor. Exit status: 0 success, 1 the input has errors, 2 wrong usage.
#[derive(Parser)]
#[command(version)]
struct Arguments {
    /// The project to open in the editor
    project: Option<PathBuf>,
    /// Your cycle folder, in place of the usual one. With a folder `shared` in it, it replaces the built-in cycles
    #[arg(long, global = true, value_name = "DIR")]
    cycles: Option<PathBuf>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Write a project's part program
    Build {
        #[command(flatten)]
        part: PartArguments,
        #[command(flatten)]
        machine: Machine,
        /// Where to write it, in place of standard output. With --variants, a folder
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
        /// Write a program for each row of this CSV table of dimensions
        #[arg(long, value_name = "TABLE", requires = "output")]
        variants: Option<PathBuf>,
        /// Start the program at a later tool. N is the block number of its header line: 5 for T5, and 105 for T5's second use
        #[arg(long, value_name = "N", conflicts_with = "variants", value_parser = block_number)]
        from_tool: Option<u32>,
        /// Write only this setup, counted from 1, as a program of its own. A setup ends where the stock is clamped anew by hand
        #[arg(long, value_name = "N", conflicts_with_all = ["variants", "from_tool"])]
        setup: Option<usize>,
        #[command(flatten)]
        force: Force,
    },
    /// Write a machine's macros, and how to install them
    Gallery(gallery::Arguments),
    /// Check a project's rules, simulate it in its blank, and give its cycle time
    Check {
        #[command(flatten)]
        part: PartArguments,
        #[command(flatten)]
        machine: AnyMachine,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Draw a project's path, its turned section and the cut part
    Render {
        #[command(flatten)]
        part: PartArguments,
        #[command(flatten)]
        machine: AnyMachine,
        /// The PNG file to write
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
    /// Write a setup sheet to print, as one HTML file
    Sheet(sheet::Arguments),
    /// Run NC text on the virtual control, with the machine's gallery, and print the moves
    Run {
        /// A part program in the machine's dialect
        program: PathBuf,
        #[command(flatten)]
        machine: Machine,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    #[command(flatten)]
    Transfer(transfer::Command),
    /// Read a part program back into a project, or toolpaths from a CLDATA file
    Import(import::Import),
    /// Show how a program from the machine differs from a project, and apply the changes
    Diff(import::Diff),
    /// List the built-in machines and your own, or print one's profile to copy and edit
    Machines {
        /// A machine's name, or the path of a profile to check
        name: Option<PathBuf>,
        /// Print its post too, even if it uses the default post of its control
        #[arg(long, requires = "name")]
        post: bool,
    },
    /// List the cycles, or one cycle's fields
    Cycles {
        /// A cycle's name, such as GROOVING
        name: Option<String>,
    },
    /// Create or check a cycle of your own
    #[command(subcommand)]
    Cycle(cycle::Command),
}

pub fn main() -> ExitCode {
    let arguments = Arguments::try_parse();
    if !matches!(arguments, Ok(Arguments { command: None, .. })) {
        console::attach();
    }
    match execute(arguments.unwrap_or_else(|error| error.exit())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            console::tell(&failure.to_string());
            ExitCode::FAILURE
        }
    }
}

fn execute(arguments: Arguments) -> Result<(), Failure> {
    let cycles = Cycles::under(user_folder().as_deref(), arguments.cycles.as_deref())?;
    let catalogue = cycles.load()?;
    if !matches!(arguments.command, Some(Command::Cycle(_))) {
        cycle::warn(&catalogue);
    }
    let Some(command) = arguments.command else { return open_editor(cycles, arguments.project) };
    match command {
        Command::Build {
            part,
            machine: Machine { machine },
            output: Some(folder),
            variants: Some(table),
            force,
            ..
        } => {
            let target = target(&catalogue, &machine)?.writing(part.form.output());
            family::build_variants(&target, &part, &machine, &table, &folder, force)
        }
        Command::Build { part, machine, output, force, from_tool, setup, .. } => {
            let target = target(&catalogue, &machine.machine)?.writing(part.form.output());
            let project = part.read(&catalogue)?;
            let mut built = build_for_use(&target, &project, &part.path, force)?;
            if let Some(number) = from_tool {
                built = build_from(&target, &project, &built, number, &part.path)?;
            } else if let Some(number) = setup {
                built = build_setup(&target, &project, number, &part.path)?;
            }
            match output {
                Some(output) => {
                    write_apart_from(&output, built.text.as_bytes(), &[&part.path, &machine.machine])
                }
                None => print(|out| out.write_all(built.text.as_bytes())),
            }
        }
        Command::Gallery(arguments) => gallery::run(&catalogue, &arguments),
        Command::Transfer(command) => transfer::run(&catalogue, command),
        Command::Check { part, machine, json } => check_project(&catalogue, &part, &machine, json),
        Command::Render { part, machine, output } => {
            let picture = render(&catalogue, &part, &machine)?;
            write_apart_from(
                &output,
                &picture,
                &[&part.path, machine.machine.as_deref().unwrap_or(&part.path)],
            )
        }
        Command::Sheet(arguments) => sheet::write(&catalogue, &arguments),
        Command::Run { program, machine, json } => {
            let target = target(&catalogue, &machine.machine)?;
            let run = target.run(&files::read_program(&program)?);
            print(|out| {
                if json { moves::as_json(out, &run) } else { moves::as_table(out, &run, target.profile()) }
            })?;
            run.stop.map_or(Ok(()), |stop| Err(Failure::at(&program, stop)))
        }
        Command::Import(command) => command.run(&catalogue),
        Command::Diff(command) => command.run(&catalogue),
        Command::Machines { name: None, .. } => print(listings::machines),
        Command::Machines { name: Some(name), post } => {
            let mut profile = target(&catalogue, &name)?.profile().clone();
            if post || !profile.macros {
                profile.post = Some(Box::new(profile.post().into_owned()));
            }
            print(|out| out.write_all(profile.to_json().as_bytes()))
        }
        Command::Cycle(command) => cycle::run(&cycles, catalogue, &command),
        Command::Cycles { name: None } => print(|out| listings::cycles(out, &catalogue)),
        Command::Cycles { name: Some(name) } => {
            let unknown = || {
                Failure(message!(
                    "{name}: There is no such cycle. `cyclewright cycles` lists them.",
                    name = name
                ))
            };
            let cycle = catalogue.cycle(&name.to_uppercase()).ok_or_else(unknown)?;
            print(|out| listings::fields(out, cycle))
        }
    }
}

/// With or without the N that the program has.
fn block_number(text: &str) -> Result<u32, &'static str> {
    text.trim_start_matches(['N', 'n']).parse().map_err(|_| "give the number of a tool's header, such as N2")
}
