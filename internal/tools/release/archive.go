package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"time"
)

type file struct {
	name string
	mode fs.FileMode
	data []byte
}

// manualFiles returns the README and the pages under docs.
func manualFiles(root fs.FS) (files []file, err error) {
	pages, _ := fs.Glob(root, "docs/*.*")
	for _, name := range append([]string{"README.md"}, pages...) {
		data, err := fs.ReadFile(root, name)
		if err != nil {
			return nil, err
		}
		files = append(files, file{name, 0o644, data})
	}
	return files, nil
}

// pack puts the files into a folder of an archive of the kind that a system opens, and names the archive after the folder.
func pack(system, folder string, files []file) (name string, archive []byte, err error) {
	var out bytes.Buffer
	if system == "windows" {
		name, err = folder+".zip", writeZip(&out, folder, files)
	} else {
		name, err = folder+".tar.gz", writeTar(&out, folder, files)
	}
	return name, out.Bytes(), err
}

func writeZip(out io.Writer, folder string, files []file) error {
	archive := zip.NewWriter(out)
	for _, f := range files {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: folder + "/" + f.name, Method: zip.Deflate, Modified: time.Now()})
		if err == nil {
			_, err = w.Write(f.data)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}

func writeTar(out io.Writer, folder string, files []file) error {
	packed := gzip.NewWriter(out)
	archive := tar.NewWriter(packed)
	for _, f := range files {
		err := archive.WriteHeader(&tar.Header{Name: folder + "/" + f.name, Mode: int64(f.mode), Size: int64(len(f.data)), ModTime: time.Now()})
		if err == nil {
			_, err = archive.Write(f.data)
		}
		if err != nil {
			return err
		}
	}
	return errors.Join(archive.Close(), packed.Close())
}
