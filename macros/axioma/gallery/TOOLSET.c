// Tool
// Changes the tool at the change point, and starts the spindle, coolant
// and conveyor.
// v_work - Work, 0 milling, 1 turning
// v_tool - Tool number
// v_offset - Offset number
// v_size - Blade width / Tool diameter
// v_tip - Nose radius / Point angle / Rows of teeth
// v_feed_unit - Feed unit, 0 per_rev, 1 per_minute
// v_feed - Feed
// v_speed_unit - Speed unit, 0 surface, 1 rpm
// v_speed - Surface speed / Spindle speed
// v_direction - Spindle direction, 0 cw, 1 ccw
// v_coolant - Coolant, 0 on, 1 off
// v_conveyor - Chip conveyor, 0 on, 1 off
// v_catcher - Parts catcher, 0 on, 1 off
// v_brake - Spindle brake, 0 on, 1 off
// dPerm 42 - Catcher in turning or brake in milling, 0 on
// dPerm 43 - Conveyor, 0 on
// dPerm 44 - Coolant, 0 on
// dPerm 49 - Nose radius, point angle or rows of teeth
// dPerm 50 - Tool width or diameter
// dPerm 51 - Cutting edge
// dPerm 52 - Tool offset
// dPerm 53 - Tool direction, 0 cw, 1 ccw
// dPerm 54 - Tool work, 0 milling, 1 turning
// dPerm 55 - 1 after TOOLSET, 2 with its feed, below 0 after ENDTOOL
// dPerm 56 - Tool number, 0 before TOOLSET
// dPerm 58 - M code, live tool ccw
// dPerm 59 - M code, live tool cw
// dPerm 62 - M code, brake off
// dPerm 66 - M code, conveyor off
// dPerm 67 - M code, conveyor on
// dPerm 68 - M code, coolant off
// dPerm 69 - M code, coolant on
// dPerm 78 - Rpm limit
// dPerm 80 - 6000 after WORKSET, 6001 after MCODES, 6019 after ENDTOOL
// dPerm 82 - Kind of the open section, or 0
// dPerm 83 - 1 once the spindle and coolant codes have gone out
// dPerm 84 - Above 0 between two calls of an unbroken run
void TOOLSET(double v_work, double v_tool, double v_offset, double v_size, double v_tip, double v_feed_unit, double v_feed, double v_speed_unit, double v_speed, double v_direction, double v_coolant, double v_conveyor, double v_catcher, double v_brake)
{
  double v_is_kept;
  double v_part;
  double v_limit;
  double v_edge;
  double v_runs_alike;
  double v_is_twin;
  double v_part_2;
  double v_part_3;
  double v_part_4;
  v_is_kept = 1;
  v_is_kept = cw_run;
  if (($dPerm[84] <= 0) || (v_is_kept == 0)) {
    // ALARM 17: RESTART AT A TOOL HEADER
    while (1) {
      M0
    }
  }
  $dPerm[84] = 0;
  // Check the arguments
  if ((v_work != floor(fabs(v_work))) || (v_work >= 2)) {
    // ALARM 101: WORK MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ((v_tool != floor(fabs(v_tool))) || (v_tool < 1) || (v_tool > 9999)) {
    // ALARM 102: BAD TOOL
    while (1) {
      M0
    }
  }
  if ((v_offset != floor(fabs(v_offset))) || (v_offset < 1) || (v_offset > 9999)) {
    // ALARM 103: BAD OFFSET
    while (1) {
      M0
    }
  }
  if (v_size < 0) {
    // ALARM 104: SIZE MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if (v_tip < 0) {
    // ALARM 105: TIP MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if ((v_feed_unit != floor(fabs(v_feed_unit))) || (v_feed_unit >= 2)) {
    // ALARM 106: FEED UNIT MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ((v_feed_unit == 0) && (v_feed != 0) && ((v_feed < 0.001) || (v_feed > 25.4))) {
    // ALARM 107: FEED MUST BE 0.001 TO 25.4
    while (1) {
      M0
    }
  }
  if ((v_feed_unit == 1) && (v_feed != 0) && (v_feed < 1)) {
    // ALARM 107: FEED MUST BE MIN 1
    while (1) {
      M0
    }
  }
  if ((v_speed_unit != floor(fabs(v_speed_unit))) || (v_speed_unit >= 2)) {
    // ALARM 108: SPEED UNIT MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ((v_speed_unit == 0) && (v_speed != 0) && (v_speed < 0.1)) {
    // ALARM 109: SPEED MUST BE MIN 0.1
    while (1) {
      M0
    }
  }
  if ((v_speed_unit == 1) && (v_speed != 0) && (v_speed < 1)) {
    // ALARM 109: SPEED MUST BE MIN 1
    while (1) {
      M0
    }
  }
  if ((v_direction != floor(fabs(v_direction))) || (v_direction >= 2)) {
    // ALARM 110: DIRECTION MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ((v_coolant != floor(fabs(v_coolant))) || (v_coolant >= 2)) {
    // ALARM 111: COOLANT MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ((v_conveyor != floor(fabs(v_conveyor))) || (v_conveyor >= 2)) {
    // ALARM 112: CONVEYOR MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ((v_work == 1) && ((v_catcher != floor(fabs(v_catcher))) || (v_catcher >= 2))) {
    // ALARM 113: CATCHER MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ((v_work == 0) && ((v_brake != floor(fabs(v_brake))) || (v_brake >= 2))) {
    // ALARM 114: BRAKE MUST BE 0 OR 1
    while (1) {
      M0
    }
  }
  if ($dPerm[82] > 0) {
    // ALARM 15: SECTION WAS NOT FINISHED
    while (1) {
      M0
    }
  }
  if ($dPerm[80] == 6000) {
    // ALARM 3: NO MCODES AFTER WORKSET
    while (1) {
      M0
    }
  }
  if ($dPerm[80] != 6001) {
    // ALARM 2: NO WORKSET BEFORE THIS
    while (1) {
      M0
    }
  }
  if (v_work != 1) {
    if (v_size < 0.01) {
      // ALARM 21: TOOL SIZE IS NOT USABLE
      while (1) {
        M0
      }
    }
    if (v_direction == 0) {
      v_part = $dPerm[59];
    } else {
      v_part = $dPerm[58];
    }
    if (v_part == 0) {
      // ALARM 11: MACHINE HAS NO LIVE TOOL
      while (1) {
        M0
      }
    }
  }
  if (v_work == 0) {
    v_limit = 5000;
  } else {
    v_limit = $dPerm[78];
  }
  if ((v_speed_unit != 0) && (v_speed > v_limit)) {
    // ALARM 9: RPM IS OVER THE LIMIT
    while (1) {
      M0
    }
  }
  v_edge = 0;
  if (v_edge == 0) {
    if ((v_offset == v_tool) || (v_offset == 1)) {
      v_edge = 1;
    } else {
      v_edge = 2;
    }
  }
  if (($dPerm[54] == v_work) && ($dPerm[53] == v_direction)) {
    v_runs_alike = 1;
  } else {
    v_runs_alike = 0;
  }
  if ((v_offset != $dPerm[52]) && ((v_work == 0) || ($dPerm[54] == 0))) {
    v_is_twin = 1;
  } else {
    v_is_twin = 0;
  }
  v_part_2 = 0;
  if (($dPerm[56] == v_tool) && ($dPerm[55] != (-2)) && (v_is_twin == 0)) {
    v_part_2 = 1;
  }
  if (v_part_2 == 1) {
    // The tool is in use, so only what differs changes
    if (v_runs_alike == 0) {
      CW_STOP_SPINDLES();
    }
    if (v_coolant != $dPerm[44]) {
      if (v_coolant == 0) {
        v_part_3 = $dPerm[69];
      } else {
        v_part_3 = $dPerm[68];
      }
      if (v_part_3 != 0) {
        M=v_part_3
      }
    }
    if (v_conveyor != $dPerm[43]) {
      if (v_conveyor == 0) {
        v_part_4 = $dPerm[67];
      } else {
        v_part_4 = $dPerm[66];
      }
      if (v_part_4 != 0) {
        M=v_part_4
      }
    }
    if (($dPerm[54] == 0) && (v_brake != 0) && ($dPerm[42] == 0) && ($dPerm[62] != 0)) {
      M=$dPerm[62]
    }
  } else {
    CW_GO_TO_CHANGE_POINT();
    if ($dPerm[55] != (-2)) {
      if ($dPerm[68] != 0) {
        M=$dPerm[68]
      }
      if ($dPerm[66] != 0) {
        M=$dPerm[66]
      }
      $dPerm[83] = 0;
    }
    if (($dPerm[56] > 0) && ($dPerm[54] == 1)) {
      if (v_runs_alike == 0) {
        CW_STOP_SPINDLES();
      }
    } else {
      if ($dPerm[55] != (-2)) {
        CW_STOP_SPINDLES();
      }
    }
    // Until the change is done, no cycle may trust the tool
    $dPerm[56] = 0;
    $dPerm[55] = 0;
    $dPerm[83] = 0;
    T=v_tool D=v_edge M6
    G43
    cw_run = 1;
  }
  $dPerm[54] = v_work;
  $dPerm[53] = v_direction;
  $dPerm[52] = v_offset;
  $dPerm[51] = v_edge;
  $dPerm[50] = v_size;
  $dPerm[49] = v_tip;
  $dPerm[44] = v_coolant;
  $dPerm[43] = v_conveyor;
  if (v_work == 1) {
    $dPerm[42] = v_catcher;
  } else {
    $dPerm[42] = v_brake;
  }
  $dPerm[56] = v_tool;
  $dPerm[55] = 1;
  if ((v_feed > 0) && (v_speed > 0)) {
    CW_KEEP_FEED_AND_SPEED(v_feed_unit, v_feed, v_speed_unit, v_speed);
    CW_BEGIN_CUT();
  }
  $dPerm[84] = 1;
}
