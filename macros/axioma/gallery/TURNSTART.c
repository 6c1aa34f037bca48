// Start of a turned contour
// The first point of a turned contour.
// v_x - Diameter
// v_z - Position Z
// dPerm 10 - Last pass, number of the curve that the nose is on, scratch
// dPerm 11 - Last pass, curves read so far, scratch
// dPerm 13 - Next cut, s of its end, scratch
// dPerm 14 - Next cut, curvature, scratch
// dPerm 15 - Next cut, sine of its heading, scratch
// dPerm 16 - Next cut, t of its start, scratch
// dPerm 17 - Next cut, s of its start, scratch
// dPerm 18 - Last element, corner radius, or minus the chamfer, scratch
// dPerm 19 - Last element, length left for its corner, scratch
// dPerm 20 - Last element, heading at its end, scratch
// dPerm 21 - Last element, end Z, scratch
// dPerm 22 - Last element, end X, scratch
// dPerm 23 - Round, 0-1 check, 2 pass, 3-4 search, 5-6 trial, 7 cut,
// scratch
// dPerm 25 - Profile, v of a roughing pass, then u or s of the tool,
// scratch
// dPerm 28 - Profile, v where the last pass starts, scratch
// dPerm 29 - Profile, u where the next pass starts, scratch
// dPerm 30 - Contour walk, last X, scratch
// dPerm 34 - Profile, what the allowance along v adds to that, scratch
// dPerm 35 - Profile, nose radius plus the allowance along u, scratch
// dPerm 38 - Profile, steepest angle of the path to s, scratch
// dPerm 39 - Profile frame, angle from u to s, scratch
// dPerm 40 - Profile frame, 1 or -1, away from the material, scratch
// dPerm 41 - Profile frame, Z for each u, 0 on a face, scratch
// dPerm 49 - Nose radius, point angle or rows of teeth
// dPerm 82 - Kind of the open section, or 0
// dPerm 84 - Above 0 between two calls of an unbroken run
// dPerm 95 - Section, 0 done, 1 between rounds, 2 round called, 3 in a
// round
void TURNSTART(double v_x, double v_z)
{
  double v_is_kept;
  double v_u;
  double v_length;
  double v_slope;
  double degree;
  // Right whether the control counts in degrees or in radians
  degree = atan(1) / 45;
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
  if (v_x < 0) {
    // ALARM 101: X MUST BE MIN 0
    while (1) {
      M0
    }
  }
  if ($dPerm[82] != 6051) {
    // ALARM 13: STEP OUTSIDE ITS SECTION
    while (1) {
      M0
    }
  }
  if ($dPerm[95] != 2) {
    // ALARM 14: SECTION LACKS A LINE
    while (1) {
      M0
    }
  }
  $dPerm[95] = 3;
  $dPerm[22] = v_x;
  $dPerm[21] = v_z;
  $dPerm[20] = 999;
  $dPerm[19] = 0;
  $dPerm[18] = 0;
  if ($dPerm[23] == 0) {
    // Kept until the end shows which way the contour is drawn
    $dPerm[29] = $dPerm[41] * v_z - (1 - fabs($dPerm[41])) * v_x / 2;
    $dPerm[28] = $dPerm[40] * (fabs($dPerm[41]) * v_x / 2 + (1 - fabs($dPerm[41])) * v_z);
  }
  if ($dPerm[23] >= 5) {
    $dPerm[17] = $dPerm[29] * cos($dPerm[39] * degree) + $dPerm[28] * sin($dPerm[39] * degree);
    $dPerm[16] = $dPerm[28] * cos($dPerm[39] * degree) - $dPerm[29] * sin($dPerm[39] * degree);
    $dPerm[15] = -sin($dPerm[38] * degree);
    $dPerm[14] = 0;
    $dPerm[13] = 9999;
    $dPerm[25] = $dPerm[17];
    $dPerm[11] = 0;
    $dPerm[10] = 0;
    $dPerm[30] = fabs(2 * (fabs($dPerm[41]) * $dPerm[40] * ($dPerm[28] + $dPerm[34] - $dPerm[49]) - (1 - fabs($dPerm[41])) * ($dPerm[29] + $dPerm[49])));
    $dPerm[20] = -$dPerm[39];
    v_u = $dPerm[41] * v_z - (1 - fabs($dPerm[41])) * v_x / 2 - $dPerm[35];
    v_length = $dPerm[28] - $dPerm[40] * (fabs($dPerm[41]) * v_x / 2 + (1 - fabs($dPerm[41])) * v_z);
    v_slope = 0;
    if ((v_length > 0.0002) && (v_length < $dPerm[35] - 0.0002) && ($dPerm[29] < v_u + 0.0002)) {
      v_slope = 90 - 2 * (atan2(v_length, $dPerm[35]) / degree);
      // Bridge a run that is too short for a move
      if (v_length < 0.00913) {
        $dPerm[16] = $dPerm[16] + v_length * sin(v_slope * degree) / cos($dPerm[39] * degree);
      }
    }
    CW_FOLLOW_CURVE($dPerm[17], $dPerm[16], $dPerm[20], 0, (v_u + $dPerm[35]) * cos($dPerm[39] * degree) + $dPerm[28] * sin($dPerm[39] * degree));
    if ((v_slope > 0) && (v_length >= 0.00913)) {
      v_slope = v_slope - $dPerm[39];
      CW_FOLLOW_CURVE(v_u * cos($dPerm[39] * degree) + $dPerm[28] * sin($dPerm[39] * degree), $dPerm[28] * cos($dPerm[39] * degree) - v_u * sin($dPerm[39] * degree), v_slope, 0, v_u * cos($dPerm[39] * degree) + $dPerm[28] * sin($dPerm[39] * degree) + v_length * cos(v_slope * degree));
    }
  }
  $dPerm[84] = 1;
}
