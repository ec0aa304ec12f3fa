#!/bin/bash
# Runs the real fldigi in real time, with a screen of its own, until it is killed.
#
#   run-live-fldigi.sh FOLDER XMLRPC_PORT ARQ_PORT
#
# Prints fldigi's process id. It hears the FIFO FOLDER/hears and sends to the file FOLDER/sends.
set -euo pipefail
folder=$1
trap 'kill $(jobs -p) 2>/dev/null; wait' EXIT

# No dialogs, PulseAudio for sound, 45.45 baud, and nothing that reaches for the network.
{
  echo '<FLDIGI_DEFS>'
  for setting in MYCALL=N0CALL AUDIOIO=2 RTTYBAUD=1 STARTATSWEETSPOT=0 CONFIRMEXIT=0 SLOWCPU=0 \
    CHECK_FOR_UPDATES=0 PSKREP_AUTOSTART=0 USEPSKREP=0 PSKREPAUTO=0 PSKREPLOG=0 \
    PSKREPHOST=127.0.0.1 DXC_AUTO_CONNECT=0 CLIENT_TO_FLRIG=0 RECEIVERSID=0; do
    echo "<${setting%=*}>${setting#*=}</${setting%=*}>"
  done
  echo '</FLDIGI_DEFS>'
} >"$folder/fldigi_def.xml"
printf '%s\n' '; FLTK preferences file format 1.0' ';' ';' '[.]' version:4.1.23 dual_channels:YES \
  show_channels:0 >"$folder/fldigi.prefs"

cc -O2 -shared -fPIC -o "$folder/shim.so" "$(dirname "$0")/live-fldigi-shim.c"
mkfifo "$folder/hears"
: >"$folder/sends"

Xvfb -nolisten tcp -displayfd 3 3>"$folder/display" &>/dev/null &
until [[ -s $folder/display ]]; do
  kill -0 $!
  sleep 0.1
done

HOME=$folder DISPLAY=:$(<"$folder/display") LD_PRELOAD=$folder/shim.so \
  FLDIGI_HEARS=$folder/hears FLDIGI_SENDS=$folder/sends \
  fldigi --home-dir "$folder" --config-dir "$folder" \
  --xmlrpc-server-address 127.0.0.1 --xmlrpc-server-port "$2" \
  --arq-server-address 127.0.0.1 --arq-server-port "$3" &>/dev/null &
echo $!
wait $!
