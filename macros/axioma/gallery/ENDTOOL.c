// End of a tool
// Goes to the change point and switches the tool off. No cycle runs until
// the next TOOLSET.
// v_tool - Tool, 0 leave, 1 stay, 2 halt
// dPerm 54 - Tool work, 0 milling, 1 turning
// dPerm 55 - 1 after TOOLSET, 2 with its feed, below 0 after ENDTOOL
// dPerm 56 - Tool number, 0 before TOOLSET
// dPerm 66 - M code, conveyor off
// dPerm 68 - M code, coolant off
// dPerm 80 - 6000 after WORKSET, 6001 after MCODES, 6019 after ENDTOOL
// dPerm 82 - Kind of the open section, or 0
// dPerm 83 - 1 once the spindle and coolant codes have gone out
// dPerm 84 - Above 0 between two calls of an unbroken run
void ENDTOOL(double v_tool)
{
  double v_is_kept;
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
  if ((v_tool != floor(fabs(v_tool))) || (v_tool >= 3)) {
    // ALARM 101: TOOL MUST BE 0 TO 2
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
  if (v_tool == 1) {
    if ($dPerm[55] > 0) {
      $dPerm[55] = -1;
    }
    $dPerm[84] = 1;
    return;
  }
  CW_GO_TO_CHANGE_POINT();
  if ($dPerm[68] != 0) {
    M=$dPerm[68]
  }
  if ($dPerm[66] != 0) {
    M=$dPerm[66]
  }
  $dPerm[83] = 0;
  if ((v_tool == 2) || ($dPerm[56] <= 0) || ($dPerm[54] != 1)) {
    CW_STOP_SPINDLES();
  }
  $dPerm[55] = -2;
  $dPerm[80] = 6019;
  $dPerm[84] = 1;
}
