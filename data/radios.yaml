# The radios and interfaces of the guided set-up. src/core/set-up/preset.ts says what each key means.
# None has been tried with the radio itself. `from` says where the facts were found, and `unchecked` which were not.

- name: IC-7300
  maker: Icom
  model: 3073
  cat: { usb: '10c4:ea60', serial: IC-7300 }
  keys: cat
  bauds: &icom-bauds [19200, 115200, 9600, 57600, 38400, 4800]
  ptt: rts
  fsk: dtr
  cw: dtr
  sound: &codec { input: 'audio +codec', output: 'audio +codec' }
  menus:
    - in: MENU > SET > Connectors
      set:
        - [cat, USB Serial Function, CI-V]
        - [cat, CI-V > CI-V Address, 94h]
        - [level, ACC/USB Output Select, AF]
        - [level, ACC/USB AF Output Level, about 50%]
        - [sound, DATA MOD, USB]
    - in: MENU > SET > Connectors > USB SEND/Keying
      set:
        - [ptt, USB SEND, RTS]
        - [cw, USB Keying (CW), DTR]
        - [fsk, USB Keying (RTTY), DTR]
        - [ptt, Inhibit Timer at USB Connection, 'ON']
  from: The CI-V chapter of Icom's full manual, for its address. Hamlib 4.5.4, port listings, and other people's menu tables, some citing that manual.
  unchecked: The menus against Icom's own pages, and whether every firmware has USB SEND/Keying as a menu of its own.

- name: IC-7610
  maker: Icom
  model: 3078
  cat: { usb: '10c4:ea60', serial: 'IC-7610.*A$' }
  keys: { usb: '10c4:ea60', serial: 'IC-7610.*B$' }
  bauds: *icom-bauds
  ptt: rts
  fsk: dtr
  cw: dtr
  sound: *codec
  menus:
    - in: MENU > SET > Connectors
      set:
        - [cat, CI-V > CI-V Address, 98h]
        - [level, USB AF/IF Output > Output Select, AF]
        - [level, USB AF/IF Output > AF Output Level, about 50%]
        - [sound, MOD Input > DATA1 MOD, USB]
    - in: MENU > SET > Connectors > USB SEND/Keying
      set:
        - [ptt, USB SEND, USB1(B) RTS]
        - [cw, USB Keying (CW), USB1(B) DTR]
        - [fsk, USB Keying (RTTY), USB1(B) DTR]
        - [ptt, Inhibit Timer at USB Connection, 'ON']
  from: Icom's I/Q reference, for its address. Other people's quotations of Icom's manuals, for keying and DATA1 MOD. Hamlib 4.5.4, and a listing of port A.
  unchecked: The two level settings, the inhibit timer, and port B's serial number.

- name: IC-705
  maker: Icom
  model: 3085
  cat: { usb: '0c26:0036', channel: 0 }
  keys: { usb: '0c26:0036', channel: 2 }
  bauds: [19200]
  ptt: rts
  fsk: dtr
  cw: dtr
  sound: *codec
  menus:
    - in: MENU > SET > Connectors
      set:
        - [cat, CI-V > CI-V Address, A4h]
        - [level, USB AF/IF Output > Output Select, AF]
        - [level, USB AF/IF Output > AF Output Level, about 50%]
        - [sound, MOD Input > DATA MOD, USB]
    - in: MENU > SET > Connectors > USB SEND/Keying
      set:
        - [ptt, USB SEND, USB (B) RTS]
        - [cw, USB Keying (CW), USB (B) DTR]
        - [fsk, USB Keying (RTTY), USB (B) DTR]
  from:
    Other people's notes, which cite Icom's manuals, for its address, sound menus and two ports. Hamlib 4.5.4, notes on its keying menus, and port
    listings.
  unchecked: The menus against Icom's own pages.

- name: IC-9700
  maker: Icom
  model: 3081
  cat: { usb: '10c4:ea60', serial: 'IC-9700.*A$' }
  keys: { usb: '10c4:ea60', serial: 'IC-9700.*B$' }
  bauds: *icom-bauds
  ptt: rts
  fsk: dtr
  cw: dtr
  sound: *codec
  menus:
    - in: MENU > SET > Connectors
      set:
        - [cat, CI-V > CI-V Address, A2h]
        - [level, USB AF/IF Output > Output Select, AF]
        - [level, USB AF/IF Output > AF Output Level, about 50%]
        - [sound, MOD Input > DATA MOD, USB]
    - in: MENU > SET > Connectors > USB SEND/Keying
      set:
        - [ptt, USB SEND, USB(B) RTS]
        - [cw, USB Keying (CW), USB(B) DTR]
        - [fsk, USB Keying (RTTY), USB(B) DTR]
        - [ptt, Inhibit Timer at USB Connection, 'ON']
  from: Another program's copy of the command table in Icom's CI-V guide, for its menus. Hamlib 4.5.4, and port listings.
  unchecked: The menus against Icom's own pages, and the name of AF Output Level.

- name: FT-991A
  maker: Yaesu
  model: 1035
  cat: &enhanced { usb: '10c4:ea70', channel: 0 }
  keys: &standard { usb: '10c4:ea70', channel: 1 }
  bauds: [4800, 38400, 9600, 19200]
  catLines: rts
  # Its PC KEYING line is CW's key and also RTTY's PTT, so FSK takes the other one.
  ptt: cat
  fsk: rts
  cw: dtr
  sound: *codec
  menus:
    - in: MENU
      set:
        - [cat, 031 CAT RATE, any]
        - [level, 073 DATA OUT LEVEL, about 50]
        - [level, 099 RTTY OUT LEVEL, about 50]
        - [cw, 060 PC KEYING, DTR]
        - [sound, 062 DATA MODE, OTHER]
        - [sound, 070 DATA IN SELECT, REAR]
        - [sound, 072 DATA PORT SELECT, USB]
        - [fsk, 096 RTTY SHIFT PORT, RTS]
        - [fsk, 098 RTTY POLARITY-TX, REV]
    - &yaesu-break-in
      in: In CW
      set:
        - [breakIn, BK-IN, 'ON']
  from:
    Yaesu's CAT reference for the FT-991, for the menus and speeds. There the RTTY menus are numbered two higher, so ours are from other programs' tables
    of the FT-991A. Hamlib 4.5.4, and notes on its two ports.
  unchecked: The FSK polarity, on which other programs' notes disagree.

- &ftdx10
  name: FTDX10
  maker: Yaesu
  model: 1042
  cat: *enhanced
  keys: *standard
  bauds: [38400, 4800, 9600, 19200]
  catLines: rts
  ptt: rts
  fsk: dtr
  cw: dtr
  cwPtt: vox
  sound: *codec
  menus:
    - in: FUNC > OPERATION SETTING > GENERAL
      set:
        - [cat, CAT RATE, any]
    - in: FUNC > RADIO SETTING > MODE PSK/DATA
      set:
        - [sound, DATA MOD SOURCE, REAR]
        - [sound, REAR SELECT, USB]
        - [ptt, RPTT SELECT, RTS]
    - in: FUNC > RADIO SETTING > MODE RTTY
      set:
        - [ptt, RPTT SELECT, RTS]
        - [fsk, POLARITY-TX, REV]
    - &yaesu-cw
      in: FUNC > CW SETTING > MODE CW
      set:
        - [cw, PC KEYING, DTR]
    - *yaesu-break-in
  from: Hamlib 4.5.4, and other programs' tables and notes, some citing Yaesu's manuals.
  unchecked: The menus against Yaesu's own pages. One table has SHIFT PORT for RTTY's RPTT SELECT, and the notes disagree on the FSK polarity.

- <<: *ftdx10
  name: FT-710
  model: 1049
  bauds: [38400, 115200, 4800, 9600, 19200]
  catLines: low
  sound: { input: 'usb audio|audio +codec', output: 'usb audio|audio +codec' }
  menus:
    - in: FUNC > OPERATION SETTING > GENERAL
      set:
        - [cat, CAT-1 RATE, any]
    - in: FUNC > RADIO SETTING > MODE PSK/DATA
      set:
        - [level, USB OUT LEVEL, about 50]
        - [sound, MOD SOURCE, USB]
        - [ptt, RPTT SELECT, RTS]
    - in: FUNC > RADIO SETTING > MODE RTTY
      set:
        - [level, USB OUT LEVEL, about 50]
        - [ptt, RPTT SELECT, RTS]
        - [fsk, POLARITY-TX, REV]
    - *yaesu-cw
    - *yaesu-break-in
  from: Yaesu's CAT reference, for the menus, the speeds and its two ports. Hamlib 4.5.4, and other programs' notes for FSK on DTR.
  unchecked: The FSK polarity, on which those notes disagree, the USB id and the sound card's name.

- &ftdx101
  <<: *ftdx10
  name: FTDX101D
  model: 1040
  from: Yaesu's CAT reference, for the names of its two ports. Hamlib 4.5.4, and other programs' notes on its menus.
  unchecked: The menus against Yaesu's own pages, and the FSK polarity, on which those notes disagree.

- <<: *ftdx101
  name: FTDX101MP
  model: 1044

- &ts590
  name: TS-590S
  maker: Kenwood
  model: 2031
  cat: &cp2102 { usb: '10c4:ea60' }
  bauds: &kenwood-bauds [115200, 9600, 57600, 38400, 19200]
  catLines: rts
  ptt: cat
  cw: radio
  cwPtt: vox
  pttDataInput: true
  sound: *codec
  menus:
    - in: MENU
      set:
        - [cat, 62 USB port communication speed, any]
        - [sound, 63 DATA modulation line, USB]
        - [level, 65 USB audio output level, about 4]
    - &kenwood-break-in
      in: In CW
      set:
        - [breakIn, VOX (break-in), 'on']
  from: Kenwood's PC control guide, for the menus, the speeds, RTS and PTT for data. Hamlib 4.5.4, and another program's note that FSK needs the ACC 2 socket.
  unchecked: The USB id.

- <<: *ts590
  name: TS-590SG
  model: 2037
  menus:
    - in: MENU
      set:
        - [cat, 68 USB port communication speed, any]
        - [sound, 69 DATA modulation line, USB]
        - [level, 72 USB audio output level, about 4]
    - *kenwood-break-in

- name: TS-890S
  maker: Kenwood
  model: 2041
  note: Its two ports look alike. Choose the Standard one, which usually has the lower number.
  cat: *cp2102
  keys: cat
  bauds: *kenwood-bauds
  ptt: cat
  fsk: rts
  cw: dtr
  cwPtt: vox
  pttDataInput: true
  sound: *codec
  menus:
    - in: MENU
      set:
        - [cat, 7-01 Baud Rate (Virtual Standard COM), any]
        - [level, '7-08 USB: Audio Output Level', about 50]
    - in: MENU > ADV.
      set:
        - [fsk, 17 Virtual Standard COM Port - RTS, RTTY Keying]
        - [cw, 18 Virtual Standard COM Port - DTR, CW Keying]
    - in: Hold DATA
      set:
        - [sound, DATA SEND (PF) > Audio Input > Rear, USB Audio]
    - *kenwood-break-in
  from:
    Kenwood's PC control guide, for its speeds. A quotation of Kenwood's FT8 guide, for the audio input. Hamlib 4.5.4, and other programs' tables of its
    menus.
  unchecked: The menus against Kenwood's own pages, the FSK polarity, the USB id and the order of its ports.

- &k3
  name: K3
  maker: Elecraft
  model: 2029
  note: Choose the adapter on its RS232 socket, and the sound card on LINE IN and LINE OUT.
  cat: { usb: '0403:6001' }
  keys: cat
  bauds: [38400, 4800, 19200, 9600]
  ptt: rts
  cw: dtr
  menus:
    - in: CONFIG
      set:
        - [cat, RS232, 38400 b]
        - [level, LIN OUT, nor 010]
        - [ptt, PTT-KEY, rtS-dtr]
    - &k3-line-in
      in: MENU, while in DATA
      set:
        - [sound, MIC SEL, LInE In]
  from: Other people's notes, some citing Elecraft's manuals, for PTT-KEY, LIN OUT and the top speed. Hamlib 4.5.4, which puts it in DATA A for AFSK.
  unchecked: The menus against Elecraft's own pages, and the USB id. RS232 and MIC SEL have no source at all.

- <<: *k3
  name: K3S
  model: 2043
  note: Leave LINE IN empty, or its USB sound card is not heard.
  sound: *codec
  menus:
    - in: CONFIG
      set:
        - [cat, RS232, USb]
        - [level, LIN OUT, nor 010]
        - [ptt, PTT-KEY, rtS-dtr]
    - *k3-line-in

- name: K4
  maker: Elecraft
  model: 2047
  cat: { usb: '0403:6010', channel: 0 }
  keys: cat
  bauds: [38400, 115200, 57600, 19200, 9600, 4800]
  ptt: cat
  fsk: rts
  cw: dtr
  sound: *codec
  menus:
    - in: MENU
      set:
        - [cat, 'Serial USB-PC1: Baud Rate', any]
        - [fsk, 'Serial USB-PC1: RTS', FSK]
        - [cw, 'Serial USB-PC1: DTR', KEY]
    - in: TX, while in DATA
      set:
        - [sound, MIC INP, LINE IN]
        - [sound, LINE IN, SOUND CARD]
  from: Hamlib 4.5.4, and other programs' tables and notes, some citing Elecraft's manual, for its menus and two ports.
  unchecked: The menus against Elecraft's own pages, the values for RTS and DTR, the FSK polarity, the USB id and the order of its ports.

- name: FLEX-6000 or 8000
  maker: FlexRadio
  model: 2036
  note: SmartSDR, SmartSDR CAT and DAX must be running on this computer. Slice A is used.
  address: 127.0.0.1:5002
  ptt: cat
  sound: { input: 'DAX (Audio )?RX 1\b', output: 'DAX (Audio )?TX\b' }
  menus:
    - in: SmartSDR CAT
      set:
        - [cat, A TCP port for slice A, '5002']
    - in: SmartSDR
      set:
        - [level, Slice A's DAX channel, '1']
        - [sound, DAX in the P/CW panel, 'on']
    - in: DAX
      set:
        - [level, RX 1, 'on']
        - [sound, TX, 'on']
  from: Hamlib 4.5.4, which cannot send its CW, and other programs' notes on SmartSDR CAT and DAX, with the sound cards' names.
  unchecked: The settings against FlexRadio's own guides, and the 8000 series, which Hamlib 4.5.4 does not name.

- name: ExpertSDR
  maker: By TCI
  note: For a SunSDR or an MB1. ExpertSDR must be running, with the radio switched on.
  tci: 127.0.0.1:50001
  ptt: cat
  cw: radio
  cwPtt: vox
  menus:
    - in: ExpertSDR
      set:
        - [cat, TCI, 'on']
        - [cat, Its port, '50001, or 40001 in ExpertSDR2']
        - [level, AGC, 'on']
        - [sound, DIGL offset and DIGU offset, '0']
        - [sound, The receive filter in DIGL, 3 kHz]
  from: The specification of TCI 2.0, and the examples of the client eesdr-tci.
  unchecked: Where ExpertSDR keeps these settings, and ExpertSDR2's port.

- name: Thetis
  maker: By TCI
  note: For an ANAN or a Hermes-Lite 2. Thetis must be running, in a version that has TCI audio, with the radio switched on.
  tci: 127.0.0.1:50001
  ptt: cat
  cw: radio
  cwPtt: vox
  menus:
    - in: Setup > Serial/Network/Midi CAT > Network
      set:
        - [cat, TCI Server Running, 'on']
        - [cat, Send initial VFO state on connect, 'on']
        - [sound, Show TCI Spots, 'on']
        - [sound, Swap IQ, 'on']
    - in: The main window
      set:
        - [level, AGC, Fast]
        - [sound, The receive filter in DIGL, 3.0k]
  from: Thetis's source of May 2026.
  unchecked: The first version that has TCI audio.

- name: Digirig Mobile
  maker: Interfaces
  note: Revision 1.5 has PTT or CAT, as its jumpers are set. From 1.6 it has both.
  cat: *cp2102
  keys: cat
  bauds: &any-bauds [0, 9600, 4800, 38400, 19200, 57600, 115200]
  ptt: rts
  sound:
    { input: 'usb (pnp sound|audio) device|cm108', output: 'usb (pnp sound|audio) device|cm108' }
  menus:
    - in: On the radio
      set:
        - [cat, CAT handshake or flow control, 'off']
        - [sound, The input for data modes, the socket that the cable is in]
    - in: In the computer's sound settings
      set:
        - [level, The microphone's automatic gain (AGC), 'off']
  from:
    Digirig's schematic of revision 1.11, for its chips. Digirig's forum, for PTT by RTS, the revisions and the sound card's name. Another program's
    table, for the USB id.
  unchecked: The settings against Digirig's own guide.

- name: SignaLink USB
  maker: Interfaces
  note: It has no serial port, and keys the radio when it hears sound. CAT needs a cable of its own.
  bauds: *any-bauds
  ptt: vox
  sound: *codec
  menus:
    - in: On the SignaLink
      set:
        - [level, RX, about half]
        - [sound, TX, about a third]
        - [sound, DLY, fully left]
    - in: In the computer's sound settings
      set:
        - [sound, Its output's volume, 100%]
    - in: On the radio
      set:
        - [sound, The input for data modes, the socket that the cable is in]
  from: General knowledge of it. Its manual was not at hand. Other people's notes agree that it keys by VOX, which DLY holds.
  unchecked: The knobs' positions, the volume and the sound card's name.
