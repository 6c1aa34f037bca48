#include "USERCYCLES/USERCYCLES.c"
double v_kept;
// Compares the control with the profile axioma-lathe. It moves nothing.
if (atan(1) > 1) {
  // ALARM 154: ANGLES ARE NOT RADIANS
  while (1) {
    M0
  }
}
if (fabs(atan2(-1, 0) / atan(1) + 2) > 0.0001) {
  // ALARM 155: ATAN2 IS NOT AS IN C
  while (1) {
    M0
  }
}
if (fabs(sin(2 * atan(1)) - 1) > 0.0001) {
  // ALARM 155: SIN IS NOT AS IN C
  while (1) {
    M0
  }
}
if (fabs(acos(0) / atan(1) - 2) > 0.0001) {
  // ALARM 155: ACOS IS NOT AS IN C
  while (1) {
    M0
  }
}
if (fabs(floor(-0.5) + 1) > 0.0001) {
  // ALARM 155: FLOOR IS NOT AS IN C
  while (1) {
    M0
  }
}
// The gallery of this profile is installed
GALLERY(0, 15628);
// Each variable of the gallery exists, can be written, and is empty. None
// is changed
v_kept = 0;
$dPerm[7] = $dPerm[7];
v_kept = v_kept+fabs($dPerm[7]);
$dPerm[8] = $dPerm[8];
v_kept = v_kept+fabs($dPerm[8]);
$dPerm[9] = $dPerm[9];
v_kept = v_kept+fabs($dPerm[9]);
$dPerm[10] = $dPerm[10];
v_kept = v_kept+fabs($dPerm[10]);
$dPerm[11] = $dPerm[11];
v_kept = v_kept+fabs($dPerm[11]);
$dPerm[12] = $dPerm[12];
v_kept = v_kept+fabs($dPerm[12]);
$dPerm[13] = $dPerm[13];
v_kept = v_kept+fabs($dPerm[13]);
$dPerm[14] = $dPerm[14];
v_kept = v_kept+fabs($dPerm[14]);
$dPerm[15] = $dPerm[15];
v_kept = v_kept+fabs($dPerm[15]);
$dPerm[16] = $dPerm[16];
v_kept = v_kept+fabs($dPerm[16]);
$dPerm[17] = $dPerm[17];
v_kept = v_kept+fabs($dPerm[17]);
$dPerm[18] = $dPerm[18];
v_kept = v_kept+fabs($dPerm[18]);
$dPerm[19] = $dPerm[19];
v_kept = v_kept+fabs($dPerm[19]);
$dPerm[20] = $dPerm[20];
v_kept = v_kept+fabs($dPerm[20]);
$dPerm[21] = $dPerm[21];
v_kept = v_kept+fabs($dPerm[21]);
$dPerm[22] = $dPerm[22];
v_kept = v_kept+fabs($dPerm[22]);
$dPerm[23] = $dPerm[23];
v_kept = v_kept+fabs($dPerm[23]);
$dPerm[24] = $dPerm[24];
v_kept = v_kept+fabs($dPerm[24]);
$dPerm[25] = $dPerm[25];
v_kept = v_kept+fabs($dPerm[25]);
$dPerm[26] = $dPerm[26];
v_kept = v_kept+fabs($dPerm[26]);
$dPerm[27] = $dPerm[27];
v_kept = v_kept+fabs($dPerm[27]);
$dPerm[28] = $dPerm[28];
v_kept = v_kept+fabs($dPerm[28]);
$dPerm[29] = $dPerm[29];
v_kept = v_kept+fabs($dPerm[29]);
$dPerm[30] = $dPerm[30];
v_kept = v_kept+fabs($dPerm[30]);
$dPerm[31] = $dPerm[31];
v_kept = v_kept+fabs($dPerm[31]);
$dPerm[32] = $dPerm[32];
v_kept = v_kept+fabs($dPerm[32]);
$dPerm[33] = $dPerm[33];
v_kept = v_kept+fabs($dPerm[33]);
$dPerm[34] = $dPerm[34];
v_kept = v_kept+fabs($dPerm[34]);
$dPerm[35] = $dPerm[35];
v_kept = v_kept+fabs($dPerm[35]);
$dPerm[36] = $dPerm[36];
v_kept = v_kept+fabs($dPerm[36]);
$dPerm[37] = $dPerm[37];
v_kept = v_kept+fabs($dPerm[37]);
$dPerm[38] = $dPerm[38];
v_kept = v_kept+fabs($dPerm[38]);
$dPerm[39] = $dPerm[39];
v_kept = v_kept+fabs($dPerm[39]);
$dPerm[40] = $dPerm[40];
v_kept = v_kept+fabs($dPerm[40]);
$dPerm[41] = $dPerm[41];
v_kept = v_kept+fabs($dPerm[41]);
$dPerm[42] = $dPerm[42];
v_kept = v_kept+fabs($dPerm[42]);
$dPerm[43] = $dPerm[43];
v_kept = v_kept+fabs($dPerm[43]);
$dPerm[44] = $dPerm[44];
v_kept = v_kept+fabs($dPerm[44]);
$dPerm[45] = $dPerm[45];
v_kept = v_kept+fabs($dPerm[45]);
$dPerm[46] = $dPerm[46];
v_kept = v_kept+fabs($dPerm[46]);
$dPerm[47] = $dPerm[47];
v_kept = v_kept+fabs($dPerm[47]);
$dPerm[48] = $dPerm[48];
v_kept = v_kept+fabs($dPerm[48]);
$dPerm[49] = $dPerm[49];
v_kept = v_kept+fabs($dPerm[49]);
$dPerm[50] = $dPerm[50];
v_kept = v_kept+fabs($dPerm[50]);
$dPerm[51] = $dPerm[51];
v_kept = v_kept+fabs($dPerm[51]);
$dPerm[52] = $dPerm[52];
v_kept = v_kept+fabs($dPerm[52]);
$dPerm[53] = $dPerm[53];
v_kept = v_kept+fabs($dPerm[53]);
$dPerm[54] = $dPerm[54];
v_kept = v_kept+fabs($dPerm[54]);
$dPerm[55] = $dPerm[55];
v_kept = v_kept+fabs($dPerm[55]);
$dPerm[56] = $dPerm[56];
v_kept = v_kept+fabs($dPerm[56]);
$dPerm[57] = $dPerm[57];
v_kept = v_kept+fabs($dPerm[57]);
$dPerm[58] = $dPerm[58];
v_kept = v_kept+fabs($dPerm[58]);
$dPerm[59] = $dPerm[59];
v_kept = v_kept+fabs($dPerm[59]);
$dPerm[60] = $dPerm[60];
v_kept = v_kept+fabs($dPerm[60]);
$dPerm[61] = $dPerm[61];
v_kept = v_kept+fabs($dPerm[61]);
$dPerm[62] = $dPerm[62];
v_kept = v_kept+fabs($dPerm[62]);
$dPerm[63] = $dPerm[63];
v_kept = v_kept+fabs($dPerm[63]);
$dPerm[64] = $dPerm[64];
v_kept = v_kept+fabs($dPerm[64]);
$dPerm[65] = $dPerm[65];
v_kept = v_kept+fabs($dPerm[65]);
$dPerm[66] = $dPerm[66];
v_kept = v_kept+fabs($dPerm[66]);
$dPerm[67] = $dPerm[67];
v_kept = v_kept+fabs($dPerm[67]);
$dPerm[68] = $dPerm[68];
v_kept = v_kept+fabs($dPerm[68]);
$dPerm[69] = $dPerm[69];
v_kept = v_kept+fabs($dPerm[69]);
$dPerm[70] = $dPerm[70];
v_kept = v_kept+fabs($dPerm[70]);
$dPerm[71] = $dPerm[71];
v_kept = v_kept+fabs($dPerm[71]);
$dPerm[72] = $dPerm[72];
v_kept = v_kept+fabs($dPerm[72]);
$dPerm[73] = $dPerm[73];
v_kept = v_kept+fabs($dPerm[73]);
$dPerm[74] = $dPerm[74];
v_kept = v_kept+fabs($dPerm[74]);
$dPerm[75] = $dPerm[75];
v_kept = v_kept+fabs($dPerm[75]);
$dPerm[76] = $dPerm[76];
v_kept = v_kept+fabs($dPerm[76]);
$dPerm[77] = $dPerm[77];
v_kept = v_kept+fabs($dPerm[77]);
$dPerm[78] = $dPerm[78];
v_kept = v_kept+fabs($dPerm[78]);
$dPerm[79] = $dPerm[79];
v_kept = v_kept+fabs($dPerm[79]);
$dPerm[80] = $dPerm[80];
v_kept = v_kept+fabs($dPerm[80]);
$dPerm[81] = $dPerm[81];
v_kept = v_kept+fabs($dPerm[81]);
$dPerm[82] = $dPerm[82];
v_kept = v_kept+fabs($dPerm[82]);
$dPerm[83] = $dPerm[83];
v_kept = v_kept+fabs($dPerm[83]);
$dPerm[84] = $dPerm[84];
v_kept = v_kept+fabs($dPerm[84]);
$dPerm[85] = $dPerm[85];
v_kept = v_kept+fabs($dPerm[85]);
$dPerm[86] = $dPerm[86];
v_kept = v_kept+fabs($dPerm[86]);
$dPerm[87] = $dPerm[87];
v_kept = v_kept+fabs($dPerm[87]);
$dPerm[88] = $dPerm[88];
v_kept = v_kept+fabs($dPerm[88]);
$dPerm[89] = $dPerm[89];
v_kept = v_kept+fabs($dPerm[89]);
$dPerm[90] = $dPerm[90];
v_kept = v_kept+fabs($dPerm[90]);
$dPerm[91] = $dPerm[91];
v_kept = v_kept+fabs($dPerm[91]);
$dPerm[92] = $dPerm[92];
v_kept = v_kept+fabs($dPerm[92]);
$dPerm[93] = $dPerm[93];
v_kept = v_kept+fabs($dPerm[93]);
$dPerm[94] = $dPerm[94];
v_kept = v_kept+fabs($dPerm[94]);
$dPerm[95] = $dPerm[95];
v_kept = v_kept+fabs($dPerm[95]);
if (v_kept > 0) {
  // ALARM 163: VARIABLES ARE IN USE
  while (1) {
    M0
  }
}
// All checks passed
M30
