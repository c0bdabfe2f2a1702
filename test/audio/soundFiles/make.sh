#!/bin/sh
# Makes this folder's files with ffmpeg: each is 0.7 s of 440 Hz.
cd "$(dirname "$0")" || exit
tone() { ffmpeg -v error -y -f lavfi -i "sine=440:r=$1:d=0.7" -af volume=4 -b:a 16k $2; }
tone 8000 "-c:a pcm_u8 pcm.wav"
tone 8000 "-c:a pcm_mulaw -f wav -" >piped.wav
tone 8000 "-c:a adpcm_ms -block_size 128 adpcm.wav"
tone 8000 "-c:a libvorbis vorbis.ogg"
tone 16000 "opus.opus"
tone 8000 "-sample_fmt s16 plain.flac"
tone 8000 "-sample_fmt s16 -c:a flac flac.oga"
tone 44100 "-b:a 32k -metadata title=Tone tagged.mp3"
tone 22050 "-write_xing 0 -id3v2_version 0 bare.mp3"
tone 44100 "plain.m4a"
tone 44100 "-movflags empty_moov -frag_duration 300000 fragments.m4a"
tone 44100 "raw.aac"
tone 48000 "opus.webm"
tone 48000 "-live 1 -f webm -" >recording.webm
ffmpeg -v error -y -f lavfi -i color=s=16x16:d=0.1 silent-film.webm
